import { codesOf, evaluatePostfix, factorial, float, linesOf, PANGRAM, range, sum } from "../plain.js";
import type { Workload } from "../workload.js";

const twelveDigits = (value: number): string => float(Number(value.toPrecision(12)));

export const workloads: Workload[] = [
  {
    name: "eval-strings",
    code: '8000r{g" 3*7%"+~}/{+}oP',
    stdoutSha256: "e234397c57a007e20432e28819d8140406de5d97a1431a2d52200978bed2f76d",
    plain: () => `${sum(range(0, 8000).map((n) => evaluatePostfix(`${n} 3*7%`)))}`,
  },
  {
    name: "big-factorial",
    code: "1 20000r{*}oglP",
    stdoutSha256: "08f8ca15ddd410afddce6e67a7f87e328b8b909fe55ff523d780751a39c8d776",
    plain: () => `${String(factorial(19_999)).length}`,
  },
  {
    name: "read-words",
    code: "0{Tky{lSD}/{+}o+}4000*P",
    stdinLine: PANGRAM,
    stdinLines: 4000,
    stdoutSha256: "c3c8204aec16162abf29b505bfdc8fe2b911b95b4a351da1664b0ac8a6771f6b",
    plain: (stdin) => `${sum(linesOf(stdin).map((line) => sum(line.split(" ").map((word) => word.length))))}`,
  },
  {
    name: "print-lines",
    code: "60000r{PKp0}/D",
    stdoutSha256: "aaaf8d3891038dd85c2f2a0478b12dc3ca0e58989f058252a3ba55007e193b6f",
    plain(): string {
      let text = "";
      for (let n = 0; n < 60_000; n++) text += `${n}\n`;
      return text;
    },
  },
  {
    name: "roots-and-logs",
    code: "2 20000r{d 0.5^Pkp2LPKp0}/D",
    stdoutSha256: "fcd65b06dd91fc723a1f35bb3a492ea13d170ad72e0051b3a8dfb2b576bff2ce",
    plain(): string {
      let text = "";
      for (let n = 2; n < 20_000; n++) {
        text += `${twelveDigits(Math.sqrt(n))} ${twelveDigits(Math.log(n) / Math.log(2))}\n`;
      }
      return text;
    },
  },
  {
    name: "odd-product",
    code: "12000r{2*[}/B1000003%P",
    stdoutSha256: "0b9787ad9f51cd24af44b07348ec83a08e282739c2bf8f815b3093a035e38ebd",
    plain: () =>
      `${range(0, 12_000).reduceRight((product, n) => product * BigInt(2 * n + 1), 1n) % 1_000_003n}`,
  },
  {
    name: "cipher",
    code: "{T{dN{[}f}/CpKp}1500*",
    stdinLine: PANGRAM,
    stdinLines: 1500,
    stdoutSha256: "d8ee5a3bb67230750e89cbfbc88cf814ddecba001d97ec113167f0cec72be16a",
    plain(stdin): string {
      let text = "";
      for (const line of linesOf(stdin)) {
        const shifted = [...line].map((character) =>
          /[a-z\d]/i.test(character) ? String.fromCharCode(character.charCodeAt(0) + 1) : character,
        );
        text += `${shifted.reverse().join("")}\n`;
      }
      return text;
    },
  },
  {
    name: "consonants",
    code: '{Tj"aeiou "V]d2 20:pkpJpKp}6000*',
    stdinLine: PANGRAM,
    stdinLines: 6000,
    stdoutSha256: "3a5e3da903d8b7ee1edebea69a3a86f18ea91c84abb17ba24d2b014fd5a6df43",
    plain(stdin): string {
      let text = "";
      for (const line of linesOf(stdin)) {
        const [first, ...rest] = [...new Set(line)].filter((each) => !"aeiou ".includes(each)).sort();
        const rotated = [...rest, first];
        text += `${rotated.slice(2, 20).join("")} ${rotated.sort().join("")}\n`;
      }
      return text;
    },
  },
  {
    name: "read-floats",
    code: "{Tky{iEa}/+oPKp}5000*",
    stdinLine: "12 3.5 -7 1000 0.125 -42.75\n",
    stdinLines: 5000,
    stdoutSha256: "c1034dcf781d723b192e7a48eca6b6c426330448be0cf792a91f0f2ff3187f06",
    plain: (stdin) =>
      linesOf(stdin)
        .map((line) => `${twelveDigits(sum(line.split(" ").map((word) => Math.abs(Number(word)))))}\n`)
        .join(""),
  },
  {
    name: "big-fibonacci",
    code: "0 1{d@+}70000*g+oP",
    stdoutSha256: "f2677c12598e91090175605478c38704abd289da8267d1c0ef9bcace7cc72133",
    plain(): string {
      let [a, b] = [0n, 1n];
      for (let turn = 0; turn < 70_000; turn++) [a, b] = [b, a + b];
      return `${sum(codesOf(String(b)))}`;
    },
  },
];
