import { evaluatePostfix, factorial, float, gcd, linesOf, range, sum } from "../plain.js";
import type { Workload } from "../workload.js";

export const workloads: Workload[] = [
  {
    name: "format-table",
    code: '60000r.m{d d*,"%5d %x"~%o}E',
    stdoutSha256: "68c0cd02d32d240d3b2c6268af9807d2cdca80ac35c9f3a2604d52b004eb32c3",
    plain(): string {
      let text = "";
      for (let n = 1; n <= 60_000; n++) text += `${String(n).padStart(5)} ${(n * n).toString(16)}\n`;
      return text;
    },
  },
  {
    name: "join-rows",
    code: '1200r m{r","j s}f+',
    stdoutSha256: "db5a440c803f67f4ad6813738380ac1f88264328be915dbe7b0e179907f712cc",
    plain: () => `${sum(range(1, 1201).map((n) => range(1, n + 1).join(",").length))}\n`,
  },
  {
    name: "float-print",
    code: "100000r.m{g 7/o}E",
    stdoutSha256: "b34008b6ee4315b1c325be005b29d09f7adc7a45cbf6013024a1fc0b808520ab",
    plain(): string {
      let text = "";
      for (let n = 1; n <= 100_000; n++) text += `${float(n / 7)}\n`;
      return text;
    },
  },
  {
    name: "big-factorial",
    code: "30000r f*;s",
    stdoutSha256: "74bdb819c482dfe469bfdf8d6f432c503ff2b50bd06703777d3555a57e4166b6",
    plain: () => `${String(factorial(30_000)).length}\n`,
  },
  {
    name: "mandelbrot",
    code: "4000r m{g 8000/ 1g i 4/+ _&c 0 40{d*c+d|2>{$0}?}*|1000*I}f+",
    stdoutSha256: "b373713a794163fc3f9cc5bd9e08353f69ccc62a73f6dea6baea5244fccb88ce",
    plain(): string {
      let total = 0;
      for (let n = 1; n <= 4000; n++) {
        let real = 0;
        let imaginary = 0;
        for (let turn = 0; turn < 40; turn++) {
          const nextReal = real * real - imaginary * imaginary - n / 8000;
          imaginary = 2 * real * imaginary - 0.25;
          real = nextReal;
          if (Math.hypot(real, imaginary) > 2) real = imaginary = 0;
        }
        total += Math.trunc(Math.hypot(real, imaginary) * 1000);
      }
      return `${total}\n`;
    },
  },
  {
    name: "eval-strings",
    code: '40000r m{;" 3*7%"+e}f+',
    stdoutSha256: "362f7e752346967eacc3d614085546c8100fb3658ca5b5d757ae7bb6388aef77",
    plain: () => `${sum(range(1, 40_001).map((n) => evaluatePostfix(`${n} 3*7%`)))}\n`,
  },
  {
    name: "pascal",
    code: "(1)700{d(0)~+~(0)+z+}* f+;s",
    stdoutSha256: "b0b8bff299a44d1aeff054facc6b4f8211ab4a5b03be5cac34618201ac8f4cef",
    plain(): string {
      let row = [1n];
      for (let turn = 0; turn < 700; turn++) {
        const shifted = [0n, ...row];
        row = [...row, 0n].map((item, index) => item + shifted[index]);
      }
      return `${String(row.reduce((total, item) => total + item)).length}\n`;
    },
  },
  {
    name: "vectorise",
    code: "250r d t- V| 7v% V{d*} T d v.> m{f.>} f+",
    stdoutSha256: "8cf005daf293311ddced9c284b5e10ad2e566495ae1cfed49735ad893314b322",
    plain(): string {
      const items = range(1, 251);
      const squares = items
        .map((a) => items.map((b) => a - b))
        .map((row) => row.map(Math.abs))
        .map((row) => row.map((item) => item % 7))
        .map((row) => row.map((item) => item * item));
      const columns = squares.map((_, x) => squares.map((row) => row[x]));
      const greater = columns.map((row, y) => row.map((item, x) => Math.max(item, columns[y][x])));
      return `${sum(greater.map((row) => row.reduce((a, b) => Math.max(a, b))))}\n`;
    },
  },
  {
    name: "small-rationals",
    code: "30000r.m{d 12%]G~30%]/ 1G6/+ 2^p}E",
    stdoutSha256: "589695d4086c96373f21dd708e4d34c1985a6563cf498915dfc8b716fee1eae4",
    plain(): string {
      let text = "";
      for (let n = 1; n <= 30_000; n++) {
        const divisor = (n % 30) + 1;
        const numerator = 6 * ((n % 12) + 1) + divisor;
        const common = gcd(numerator, 6 * divisor);
        text += `${(numerator / common) ** 2}/${((6 * divisor) / common) ** 2}\n`;
      }
      return text;
    },
  },
  {
    name: "read-bases",
    code: '0 20000{]d.RI+d 2x j~7x_ 7X"%0 and %1"2:%o}*E',
    stdinLine: "1234567\n",
    stdinLines: 20_000,
    stdoutSha256: "e6988020e790ef5fd4e4c98a7af5059c0354e30d0d8af12c4404c3d12d5383ff",
    plain(stdin): string {
      let text = "";
      for (const [index, line] of linesOf(stdin).entries()) {
        const n = Number(line) + index + 1;
        const mirrored = Number.parseInt([...n.toString(7)].reverse().join(""), 7);
        text += `${n.toString(2)} and ${mirrored}\n`;
      }
      return text;
    },
  },
];
