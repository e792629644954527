import { range, sum } from "../plain.js";
import type { Workload } from "../workload.js";

function isPrime(n: number): boolean {
  if (n < 4) return n > 1;
  if (n % 2 === 0 || n % 3 === 0) return false;
  for (let divisor = 5; divisor * divisor <= n; divisor += 6) {
    if (n % divisor === 0 || n % (divisor + 2) === 0) return false;
  }
  return true;
}

export const workloads: Workload[] = [
  {
    name: "counted-loop",
    code: "1{31*7+1000003%}200000*P",
    stdoutSha256: "887b888aa1272f3120cfd55ea794f3c9492835068213db310d2cf51a6c21a451",
    plain: () => {
      let x = 1;
      for (let turn = 0; turn < 200_000; turn++) x = (x * 31 + 7) % 1_000_003;
      return `${x}`;
    },
  },
  {
    name: "map-fold",
    code: "150000r{d*7%}/{+}oP",
    stdoutSha256: "5ab574ae6a55a92e9ea6b4c47ff0b0a31eba7d22be5c8963b72b6676e83c2827",
    plain: () => {
      return `${sum(range(0, 150_000).map((n) => (n * n) % 7))}`;
    },
  },
  {
    name: "primes",
    code: "2 150000r{m}%{+}oP",
    stdoutSha256: "15ebb088a56dfd102ef63c3fe3c9b5ab206e9e236c330a43d69507900ef4668f",
    plain: () => {
      return `${sum(range(2, 150_000).filter(isPrime))}`;
    },
  },
  {
    name: "strings",
    code: "60000r{gCd+i 7%}/{+}oP",
    stdoutSha256: "74e10f7dd686e84b6553812dd018a1954ca60ffd9a89a15ff6ec245e8eea25a4",
    plain: () => {
      const remainders = range(0, 60_000).map((n) => {
        const reversed = [...`${n}`].reverse().join("");
        return Number(reversed + reversed) % 7;
      });
      return `${sum(remainders)}`;
    },
  },
  {
    name: "sort",
    code: "100000r{7919*100003%}/J{S2*+1000003%}oP",
    stdoutSha256: "73394751da948445afd60d1c5386a7d6209c4351e16ac5e6717a422f8f105256",
    plain: () => {
      const sorted = range(0, 100_000)
        .map((n) => (n * 7919) % 100_003)
        .sort((a, b) => a - b);
      return `${sorted.reduce((hash, n) => (n + hash * 2) % 1_000_003)}`;
    },
  },
  {
    name: "recursion",
    code: "{d1>{d@]Sd@~@S2-Sd@~@@+}f}24Sd@~P",
    stdoutSha256: "91ecaf8d5737cc833bae96ef640f0af1091acefde37297b11bd8617cc7210a52",
    plain: () => {
      const fibonacci = (n: number): number => (n > 1 ? fibonacci(n - 1) + fibonacci(n - 2) : n);
      return `${fibonacci(24)}`;
    },
  },
  {
    name: "cycling",
    code: "200rU{cd@+1009%}150000*#",
    stdoutSha256: "3a57a51201409b807a831eff4879be489af64c1485a26780344f7abbaedb0dc7",
    plain: () => {
      const stack = range(0, 200);
      for (let turn = 0; turn < 150_000; turn++) {
        stack.unshift(stack.pop() as number);
        [stack[198], stack[199]] = [stack[199], (stack[198] + stack[199]) % 1009];
      }
      return `${stack.join(" ")}\n`;
    },
  },
  {
    name: "sets",
    code: "100000r{d*100003%}/100000r{3*}/W{+}oP",
    stdoutSha256: "ca0c27b4efa6467a69bc795959a66f5ec8b6bfb421de57f68cb0f46ebb925279",
    plain: () => {
      const squares = new Set(range(0, 100_000).map((n) => (n * n) % 100_003));
      const triples = new Set(range(0, 100_000).map((n) => n * 3));
      const inOne = [...squares, ...triples].filter((n) => squares.has(n) !== triples.has(n));
      return `${sum(inOne.sort((a, b) => a - b))}`;
    },
  },
  {
    name: "float-zip",
    code: "600r{2+1S rdC{S1.*S /}z{+}o}/{+}oP",
    stdoutSha256: "417a456301b02a46241eed69e23c20b30508ef2266470a5bf8bc1ff5f37947b5",
    plain: () => {
      const totals = range(0, 600).map((n) => {
        const rising = range(1, n + 2);
        const falling = rising.toReversed();
        return sum(rising.map((item, index) => item / falling[index]));
      });
      return `${Number(sum(totals).toPrecision(12))}`;
    },
  },
];
