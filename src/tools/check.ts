import { bySymbol } from "../core/commands.js";
import { ProgramError } from "../core/errors.js";
import type { Warning } from "../core/language.js";
import { placeError } from "../core/report.js";
import { normalizeText, sourceOf } from "../core/source.js";
import { LineIndex, type Place, type Span } from "../core/span.js";
import type { LanguageId } from "../languages/catalog.js";
import { getLanguage } from "../languages/registry.js";
import { flatOutline } from "./outline.js";
import { measure, type Size } from "./size.js";

export interface Finding extends Place {
  readonly severity: "error" | "warning";
  /** `conflict` marks a command whose meaning differs under `--original`. */
  readonly category: "syntax" | "mistake" | "conflict";
  readonly message: string;
  readonly expected?: string;
  readonly span: Span;
}

export interface CheckResult extends Size {
  /** False when there is a syntax error. */
  readonly ok: boolean;
  readonly findings: Finding[];
}

/** Finds what can be found without running the program. */
export function check(code: string, options: { language: LanguageId }): CheckResult {
  const language = getLanguage(options.language);
  const source = sourceOf(code);
  const size = measure(normalizeText(code));
  const outline = flatOutline(language, source);
  if (outline instanceof ProgramError) {
    const { kind: _, ...error } = placeError(outline, source);
    const start = Math.min(outline.offset ?? 0, source.length);
    const span = { start, end: Math.min(start + 1, source.length) };
    return {
      ok: false,
      ...size,
      findings: [{ severity: "error", category: "syntax", ...error, span }],
    };
  }
  const conflicts = bySymbol(language.conflicts);
  const differences = outline.flatMap(({ node: { symbol, span } }): Warning[] => {
    const entry = symbol === undefined ? undefined : conflicts.get(symbol);
    return entry ? [{ span, message: `under --original, ${symbol} ${entry.difference}` }] : [];
  });
  const lines = new LineIndex(source);
  const asFindings = (category: Finding["category"], warnings: Warning[]): Finding[] =>
    warnings.map(({ span, message }) => ({
      severity: "warning",
      category,
      message,
      ...lines.placeOf(span.start),
      span,
    }));
  const findings = [
    ...asFindings("mistake", language.warnings(source)),
    ...asFindings("conflict", differences),
  ];
  return { ok: true, ...size, findings: findings.sort((a, b) => a.span.start - b.span.start) };
}
