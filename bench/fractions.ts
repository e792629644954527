import { catalog } from "../src/index.js";
import { THIS_BUILD } from "./builds.js";
import { measureCold, TRIES } from "./measure.js";
import { fastest, PYTHON, timeProcess } from "./process.js";
import { figure, printHeader, printRow } from "./table.js";

const TERMS = 20_000;
/** In @, the character this far past a number stands for it. */
const NUMBER_OFFSET = 4096;

const IN_PYTHON = `import sys, time
from fractions import Fraction
sys.set_int_max_str_digits(0)
start = time.perf_counter()
print(sum(Fraction(1, k) for k in range(1, ${TERMS + 1})))
print(1000 * (time.perf_counter() - start), file=sys.stderr)`;

/** A sum whose cost is all in reducing large fractions. */
export function benchFractions(): void {
  const terms = Array.from(
    { length: TERMS },
    (_, index) => `/1${String.fromCharCode(NUMBER_OFFSET + index + 1)}`,
  );
  const programs = [
    ["at", "+".repeat(TERMS - 1) + terms.join("")],
    ["fynyl", `${TERMS}r m{G 1~/} f+`],
  ] as const;
  const python = fastest(TRIES, () => {
    const { stdout, stderr } = timeProcess([PYTHON, "-c", IN_PYTHON]);
    return { stdout, ms: Number(stderr) };
  });
  printHeader(`The sum of 1/k to ${figure(TERMS)}`, [
    "Language",
    "Pentaglot, ms",
    "Python's fractions, ms",
    "Times faster",
  ]);
  for (const [language, code] of programs) {
    const { ms, stdout } = fastest(TRIES, () =>
      measureCold({ library: THIS_BUILD.library, code, options: { language } }),
    );
    if (stdout !== python.stdout) throw new Error(`wrong sum in ${language}`);
    printRow([catalog[language].name, figure(ms), figure(python.ms), figure(python.ms / ms)]);
  }
}
