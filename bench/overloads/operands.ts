/** For each operand type, code that makes a value of it, by a few words on that value. */
export type Samples = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** One sample for each operand of an overload. */
export interface Operands {
  readonly description: string;
  readonly codes: readonly string[];
}

function samplesOf(type: string, samples: Samples): [description: string, code: string][] {
  if (!Object.hasOwn(samples, type)) throw new Error(`no sample of the operand type "${type}"`);
  return Object.entries(samples[type]);
}

function operandsOf(chosen: readonly [description: string, code: string][]): Operands {
  return {
    description: chosen.map(([description]) => description).join(", "),
    codes: chosen.map(([, code]) => code),
  };
}

/** Every combination of samples of these types. */
export function crossed(types: readonly string[], samples: Samples): Operands[] {
  let rows: [string, string][][] = [[]];
  for (const type of types)
    rows = rows.flatMap((row) => samplesOf(type, samples).map((next) => [...row, next]));
  return rows.map(operandsOf);
}

/** The first samples of these types together, then the second ones, until each has had its turn. */
export function zipped(types: readonly string[], samples: Samples): Operands[] {
  const columns = types.map((type) => samplesOf(type, samples));
  const length = Math.max(1, ...columns.map((column) => column.length));
  return Array.from({ length }, (_, row) => operandsOf(columns.map((column) => column[row % column.length])));
}
