import { catalog, type LanguageId } from "../../../src/index.js";
import { type Column, Table } from "../../table.js";
import type { OverloadLoop } from "../loops.js";
import { type TimedLoop, timeLoops } from "./measure.js";

const LISTED = 25;

interface Row {
  readonly loop: OverloadLoop;
  readonly ns: number;
  readonly authorsNs?: number;
}

const speedUpOf = ({ ns, authorsNs = Number.NaN }: Row): number => authorsNs / ns;

const OUR_COLUMN: Column<Row> = { title: "Pentaglot, ns a turn", value: ({ ns }) => ns };
const AUTHORS_COLUMNS: readonly Column<Row>[] = [
  { title: "Author's, ns a turn", value: ({ authorsNs }) => authorsNs },
  { title: "Times faster", value: speedUpOf, isRatio: true },
];

function nameOf({ symbol, overload, operands, original }: OverloadLoop): string {
  const code = symbol.includes("`") ? `\`\` ${symbol} \`\`` : `\`${symbol}\``;
  const form = overload > 0 ? `, form ${overload + 1}` : "";
  return `${code}${operands ? ` on ${operands}` : form}${original ? " (original)" : ""}`;
}

function printRows(title: string, columns: readonly Column<Row>[], rows: readonly Row[]): void {
  if (rows.length === 0) return;
  const table = new Table(title, "Overload", columns);
  for (const row of rows) table.add(nameOf(row.loop).replaceAll("|", "\\|"), row);
}

function printSkipped(timed: readonly TimedLoop[]): void {
  const byReason = new Map<string, string[]>();
  for (const { loop, ours, authors = ours } of timed) {
    if ("skipped" in authors)
      byReason.set(authors.skipped, [...(byReason.get(authors.skipped) ?? []), nameOf(loop)]);
  }
  if (byReason.size > 0) console.log();
  for (const [reason, names] of byReason)
    console.log(`- ${names.length} skipped (${reason}): ${names.join("; ")}`);
}

function printReport(language: LanguageId, timed: readonly TimedLoop[], listed: number): void {
  const rows = timed.flatMap(({ loop, ours, authors }): Row[] =>
    "ns" in ours
      ? [{ loop, ns: ours.ns, authorsNs: authors && "ns" in authors ? authors.ns : undefined }]
      : [],
  );
  const compared = rows.filter(({ authorsNs }) => authorsNs).sort((a, b) => speedUpOf(a) - speedUpOf(b));
  const alone = rows.filter(({ authorsNs }) => !authorsNs).sort((a, b) => b.ns - a.ns);
  const slower = compared.filter((row) => speedUpOf(row) < 1).length;
  const { name } = catalog[language];
  printRows(
    `${name}, the worst overloads beside the author's`,
    [OUR_COLUMN, ...AUTHORS_COLUMNS],
    compared.slice(0, Math.max(listed, slower)),
  );
  printRows(`${name}, the slowest overloads with no author's time`, [OUR_COLUMN], alone.slice(0, listed));
  const comparison =
    compared.length > 0 ? ` Of ${compared.length} compared, ${slower} are slower than the author's.` : "";
  console.log(`\n${name}: ${rows.length} of ${timed.length} loops timed.${comparison}`);
  printSkipped(timed);
}

/** Times every overload in a loop, and lists the worst, or all those of the given symbols. */
export async function benchOverloads(
  languages: readonly LanguageId[],
  symbols: readonly string[],
): Promise<void> {
  for (const language of languages) {
    const timed = await timeLoops(language, symbols);
    printReport(language, timed, symbols.length > 0 ? timed.length : LISTED);
  }
}
