import { codesOf, factorial, float, fraction, linesOf, PANGRAM, range, sum } from "../plain.js";
import type { Workload } from "../workload.js";

/** A loop over lines ends when `č` finds no input, so each line has a first character for it to read. */
function eachLine(stdin: string, answer: (line: string) => string): string {
  let text = "";
  for (const line of linesOf(stdin)) text += `${answer(line.slice(1))}\n`;
  return text;
}

/** A different line of code for each number under 10,000. */
function exercise(index: number): string {
  const [a, b, c, d] = String(index).padStart(4, "0");
  return `>+*${a}${b}-*${c}^${d}4\n`;
}

function evaluatePrefix(code: string): number {
  let position = 0;
  const next = (): number => {
    const symbol = code[position++];
    if (symbol === "+") return next() + next();
    if (symbol === "-") return next() - next();
    if (symbol === "*") return next() * next();
    return symbol === "^" ? next() + 1 : Number(symbol);
  };
  return next();
}

function parseDecimal(word: string): [numerator: number, denominator: number] {
  const [whole, decimals = ""] = word.split(".");
  return [Number(whole + decimals), 10 ** decimals.length];
}

export const workloads: Workload[] = [
  {
    name: "print-decimals",
    code: ",Ő*/17¨0*჈Ꮸ0",
    stdoutSha256: "fddb4f1af2410497b3105eaf7a8ff7577aaf46ef38cfafe9f7842ca0c2f0450f",
    plain(): string {
      let text = "";
      for (let n = 0; n < 200_000; n++) text += `${float(n / 7)} `;
      return `${text}0\n`;
    },
  },
  {
    name: "echo-products",
    code: "¶,\\0Ō*ňň",
    stdinLine: "17 4096\n",
    stdinLines: 40_000,
    fails: true,
    stdoutSha256: "246b15ef02a793818caa835dc57b1865766d9f4015dbd1521a5344b3c5d98862",
    plain(stdin): string {
      let text = "\n";
      for (const line of linesOf(stdin)) {
        const [a, b] = line.split(" ").map(Number);
        text += `${a * b}\n`;
      }
      return text;
    },
  },
  {
    name: "norms",
    code: "¤,č,Ő|š\\0",
    stdinLine: ">Hello, World!\n",
    stdinLines: 10_000,
    stdoutSha256: "0b35936440bae4c14e308f6b266c5886b4d6725191b77275f0d0236eb47812d2",
    plain: (stdin) =>
      eachLine(stdin, (line) => float(Math.sqrt(sum(codesOf(line).map((code) => code * code))))),
  },
  {
    name: "calculator",
    code: "¤,č,Ō@š\\0",
    stdinLine: range(0, 10_000).map(exercise).join(""),
    stdinLines: 1,
    stdoutSha256: "42f6da342a1aeb30c6638654127853eb3a98213d78a4c55e81978e74f0596484",
    plain: (stdin) => eachLine(stdin, (line) => `${evaluatePrefix(line)}`),
  },
  {
    name: "read-decimals",
    code: "¤,č,Ō-ň/ňň\\0",
    stdinLine: ">19.99 0.5 3.75\n",
    stdinLines: 12_000,
    stdoutSha256: "1ba282d012f32319b1b9e6318aad947c5db866916e00c30d3b78b469ed067838",
    plain: (stdin) =>
      eachLine(stdin, (line) => {
        const [[a, b], [c, d], [e, f]] = line.split(" ").map(parseDecimal);
        return fraction(a * d * e - c * f * b, b * d * e);
      }),
  },
  {
    name: "stutter",
    code: "¤,č,ō*Č3,ō#_š\\0",
    stdinLine: `>${PANGRAM}`,
    stdinLines: 3000,
    stdoutSha256: "3f5f17399ac0953999bb6a294c2a459c693a5cb8befeefe433c70bf9bb3d04fe",
    plain: (stdin) =>
      eachLine(
        stdin,
        (line) => line[0].repeat(3) + String.fromCharCode(...codesOf(line.slice(1)).map((code) => code - 1)),
      ),
  },
  {
    name: "distances",
    code: "#-#|+*/23¨0*ြᏨ*_0{az}",
    stdoutSha256: "b9c6030156025c4721045df6b1ef1e761e85f877650c31e0c643aafc8bdc395e",
    plain(): string {
      const codes = codesOf("az");
      const thirds = range(0, 60_000).map((n) => Math.abs(2 * n - 3 * codes[n % codes.length]));
      return `${fraction(
        thirds.reduce((a, b) => a - b),
        3,
      )}\n`;
    },
  },
  {
    name: "divide-fold",
    code: "/#/¨1*သᏨ#/¨1^*သᏨ",
    stdoutSha256: "5372588733824ecf5744e694f5d12b57d33e19ff1fd8b88a7e723e7426eea890",
    plain: () => `${factorial(30_000) / factorial(29_999)}\n`,
  },
];
