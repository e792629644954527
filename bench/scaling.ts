import { catalog, type LanguageId } from "../src/index.js";
import { THIS_BUILD } from "./builds.js";
import { measureCold, TRIES } from "./measure.js";
import { fastest } from "./process.js";
import { figure, printHeader, printRow } from "./table.js";

interface Growth {
  readonly language: LanguageId;
  readonly title: string;
  readonly size: number;
  /** The code, its output and its input. */
  program(size: number): readonly [code: string, output: string, input?: string];
}

const GROWTHS: readonly Growth[] = [
  { language: "at", title: "program size", size: 20_000, program: (n) => [`${"^".repeat(n)}0`, `${n}\n`] },
  {
    language: "at",
    title: "input size",
    size: 500_000,
    program: (n) => ["ΣŠ", `${97 * n}\n`, "a".repeat(n)],
  },
  {
    language: "algebraic",
    title: "program size",
    size: 10_000,
    program: (n) => [`x = 0\n${"x = x + 1\n".repeat(n)}x`, `${n}\n`],
  },
  {
    language: "algebraic",
    title: "recursion depth",
    size: 100_000,
    program: (n) => [`S(n) = n & 1 + S(n - 1)\nS(${n})`, `${n}\n`],
  },
  {
    language: "dotat",
    title: "program size",
    size: 10_000,
    program: (n) => [`0${".p(a)".repeat(n)}`, "a".repeat(n)],
  },
  {
    language: "dotat",
    title: "recursion depth",
    size: 100_000,
    program: (n) => [`0.d(s).a(n).e(n.=(0).&(0).|(1.+(@.s(n.-(1))))).s(${n}).=(${n}).&(0.p(ok))`, "ok"],
  },
  {
    language: "fynyl",
    title: "program size",
    size: 20_000,
    program: (n) => [`0${" 1+".repeat(n)}`, `${n}\n`],
  },
  { language: "fynyl", title: "appending", size: 200_000, program: (n) => [`()${n}{(1)+}*s`, `${n}\n`] },
  {
    language: "fynyl",
    title: "string building",
    size: 200_000,
    program: (n) => [`""${n}{"a"+}*s`, `${n}\n`],
  },
  {
    language: "fynyl",
    title: "set difference",
    size: 100_000,
    program: (n) => [`${2 * n}r ${n}r-s`, `${n}\n`],
  },
  { language: "jagl", title: "program size", size: 20_000, program: (n) => [`0${" 1+".repeat(n)}P`, `${n}`] },
  { language: "jagl", title: "appending", size: 200_000, program: (n) => [`(){1+}${n}*lP`, `${n}`] },
  {
    language: "jagl",
    title: "stack rotation",
    size: 200_000,
    program: (n) => [`${n}rU{c}${n}*P`, `${n - 1}`],
  },
  { language: "jagl", title: "removing duplicates", size: 100_000, program: (n) => [`${n}rd+jlP`, `${n}`] },
];

function measureAt({ language, title, program }: Growth, size: number): { ms: number; peakMb: number } {
  const [code, output, stdin] = program(size);
  const measurement = fastest(TRIES, () =>
    measureCold({ library: THIS_BUILD.library, code, options: { language, stdin } }),
  );
  if (measurement.stdout !== output) throw new Error(`wrong output for ${language}, ${title}`);
  return measurement;
}

export function benchScaling(): void {
  printHeader("Ten times the size", [
    "Growth",
    "Size",
    "ms",
    "ms at 10×",
    "Ratio",
    "Peak MB",
    "Peak MB at 10×",
  ]);
  for (const growth of GROWTHS) {
    const small = measureAt(growth, growth.size);
    const large = measureAt(growth, 10 * growth.size);
    const figures = [growth.size, small.ms, large.ms, large.ms / small.ms, small.peakMb, large.peakMb];
    printRow([`${catalog[growth.language].name}, ${growth.title}`, ...figures.map(figure)]);
  }
}
