export function figure(value: number): string {
  return value >= 100 ? Math.round(value).toLocaleString("en") : value.toFixed(value >= 10 ? 0 : 1);
}

export function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** Starts a Markdown table, whose rows are printed as they are measured. */
export function printHeader(title: string, columns: readonly string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(columns);
  console.log(`|---|${"--:|".repeat(columns.length - 1)}`);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export interface Column<Row> {
  readonly title: string;
  /** Undefined leaves the cell empty. */
  value(row: Row): number | undefined;
  /** A ratio gets a geometric mean, and two decimals where it is near 1. */
  readonly isRatio?: boolean;
}

/** The geometric mean of a column, if every row has a value in it. */
export function meanOf<Row>(column: Column<Row>, rows: readonly Row[]): number | undefined {
  const values = rows.map((row) => column.value(row));
  return values.length > 0 && values.every((value) => value !== undefined)
    ? geometricMean(values)
    : undefined;
}

function cell(value: number | undefined, isRatio = false): string {
  if (value === undefined) return "";
  return isRatio && value < 3 ? value.toFixed(2) : figure(value);
}

/** A table of figures whose rows have names. */
export class Table<Row> {
  private readonly columns: readonly Column<Row>[];
  private readonly rows: Row[] = [];

  constructor(title: string, nameTitle: string, columns: readonly Column<Row>[]) {
    this.columns = columns;
    printHeader(title, [nameTitle, ...columns.map((column) => column.title)]);
  }

  add(name: string, row: Row): void {
    this.rows.push(row);
    printRow([name, ...this.columns.map((column) => cell(column.value(row), column.isRatio))]);
  }

  printMeans(rows: readonly Row[] = this.rows): void {
    const means = this.columns.map((column) => (column.isRatio ? cell(meanOf(column, rows), true) : ""));
    if (means.some(Boolean)) printRow(["**Geometric mean**", ...means.map((mean) => mean && `**${mean}**`)]);
  }
}
