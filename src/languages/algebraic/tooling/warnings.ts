import type { Warning } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import { notDefined, wrongCount } from "../run/errors.js";
import { lower, lowerBody } from "../syntax/lower.js";
import { parse } from "../syntax/parse.js";
import { NO_COMPARISONS } from "../syntax/parse-heads.js";
import type { Head } from "../syntax/tree.js";
import { variableWarnings } from "./variable-warnings.js";

/**
 * Finds functions that are never defined, calls whose number of arguments fits no definition, unused operators
 * whose definition reads like a comparison, and variables that cannot be what they are used as.
 */
export function warnings(source: string): Warning[] {
  const { lines, operators } = parse(source);
  const definitions = new Map<string, Map<number, Head>>();
  for (const line of lines) {
    if (line.kind !== "definition") continue;
    const { key, parameters } = line.head;
    definitions.set(key, (definitions.get(key) ?? new Map()).set(parameters.length, line.head));
  }
  const found: Warning[] = [];
  const used = new Set<string>();
  for (const use of lines.flatMap((line) => (line.kind === "definition" ? lowerBody(line) : lower(line)))) {
    if ((use.op !== "call" && use.op !== "function") || use.name === undefined) continue;
    used.add(use.name);
    const span = { start: use.span.start, end: use.span.end };
    const byArity = definitions.get(use.name);
    if (!byArity) {
      found.push({ span, message: notDefined(use.name) });
    } else if (use.op === "call" && !byArity.has(use.count)) {
      const [[arity, head]] = byArity;
      found.push({ span, message: wrongCount(head.text, arity, use.count) });
    }
  }
  for (const { comparison, key, text } of operators) {
    if (!comparison || used.has(key)) continue;
    const message = `this defines the operator ${cutShort(text)}, which is never used: ${NO_COMPARISONS}`;
    found.push({ span: { start: comparison.start, end: comparison.end }, message });
  }
  const slips = variableWarnings(source, lines);
  const covered = new Set(slips.map(({ span }) => span.start));
  return [...found.filter(({ span }) => !covered.has(span.start)), ...slips].sort(
    (a, b) => a.span.start - b.span.start,
  );
}
