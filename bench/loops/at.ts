import { fraction, linesOf, PANGRAM, range } from "../plain.js";
import type { Workload } from "../workload.js";

function digitSum(value: number): number {
  let total = 0;
  for (let rest = value; rest > 0; rest = (rest / 10) | 0) total += rest % 10;
  return total;
}

export const workloads: Workload[] = [
  {
    name: "digit-sums",
    code: "Σ#Σ¨0*ᏨᏨ",
    stdoutSha256: "bdd7613d8dcd4356b1f3d4ddab8ec14ce9910bf70c8c6932d665e79c9d20cb1b",
    plain: () => {
      let total = 0;
      for (let item = 0; item < 1e6; item++) total += digitSum(item);
      return `${total}\n`;
    },
  },
  {
    name: "vectors",
    closedForm: true,
    code: "Σ+*3¨0*ᏨᏨ#^¨0Ꮸ",
    stdoutSha256: "ad7609e58e69fbe7defb344da2698bc08c61f4c7c223c32b61743506606158fe",
    plain: () => {
      const cycle = range(0, 1000).map((item) => item + 1);
      let total = 0;
      for (let item = 0; item < 1e6; item++) total += 3 * item + cycle[item % cycle.length];
      return `${total}\n`;
    },
  },
  {
    name: "cat",
    code: "¤ōč",
    stdinLine: PANGRAM,
    stdinLines: 20_000,
    stdoutSha256: "787c61e094087f2fb997b2c906427d7fb081411dadde011dc92e6bed6b6abc29",
    plain: (stdin) => {
      const bytes = new Uint8Array(stdin.length);
      for (let index = 0; index < stdin.length; index++) bytes[index] = stdin.charCodeAt(index);
      return new TextDecoder().decode(bytes);
    },
  },
  {
    name: "fractions",
    closedForm: true,
    code: "Σ*/17+¨0*ቘᏨ*/13¨19",
    stdoutSha256: "4a49b869035a3717935698af63682fda09b1096a2dec512d48fa7860f5e68a8f",
    plain: () => {
      const thirds = range(1, 9);
      let total = 0;
      for (let item = 0; item < 600_000; item++) total += 3 * item + thirds[item % thirds.length];
      return `${fraction(total, 21)}\n`;
    },
  },
  {
    name: "print-fractions",
    code: ",#Ō*/56¨0*ᇴᏨ{}",
    stdoutSha256: "1ed6bef2016af47f813e6c3b2bf864c3f4fd59ccd3b0e62cdfc71c987d246b92",
    plain: () =>
      `${range(0, 500_000)
        .map((item) => fraction(5 * item, 6))
        .join("")}\n`,
  },
  {
    name: "shift-lines",
    code: "¤,ōč,ō+š¨14\\0",
    stdinLine: PANGRAM,
    stdinLines: 20_000,
    stdoutSha256: "1c6469e02b523eadeaf0c880f9cab05bdd130cbde2920515bee8dbe1e27c7516",
    plain: (stdin) => {
      let text = "";
      for (const line of linesOf(stdin)) {
        text += line[0];
        for (let index = 1; index < line.length; index++) {
          text += String.fromCharCode(line.charCodeAt(index) + 1 + ((index - 1) % 3));
        }
        text += "\n";
      }
      return text;
    },
  },
  {
    name: "read-numbers",
    code: "¤,č,Ō/*ňň^ň\\0",
    stdinLine: ">1234 5678 90\n",
    stdinLines: 120_000,
    stdoutSha256: "d16b2b1b7bcbce16e7f40655d0b4900cc06a9fc3be128e9dd659d502168a03bf",
    plain: (stdin) => {
      let text = "";
      for (const line of linesOf(stdin)) {
        const [a, b, c] = line.slice(1).split(" ").map(Number);
        text += `${fraction(a * b, c + 1)}\n`;
      }
      return text;
    },
  },
  {
    name: "factorial",
    code: "/#*¨1^*ဨᏨ#*¨1*ဨᏨ",
    stdoutSha256: "81ca2baac0ed874627a0dfb06825d255e6b3c74a5080681e79086f7047651a06",
    plain: () => {
      const product = (from: number, to: number): bigint =>
        to - from === 1 ? BigInt(from) : product(from, (from + to) >> 1) * product((from + to) >> 1, to);
      return `${product(1, 40_001) / product(1, 40_000)}\n`;
    },
  },
];
