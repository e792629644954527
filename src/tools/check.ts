import { bySymbol } from "../core/commands.js";
import type { Fix } from "../core/edit.js";
import { ProgramError } from "../core/errors.js";
import { HintedError } from "../core/hints.js";
import type { Language, Warning } from "../core/language.js";
import { placeError } from "../core/report.js";
import { normalizeText, pasteFix } from "../core/source.js";
import type { Span } from "../core/span.js";
import { type PartPlace, WrappedSource, type Wrapping, type WrappingPart } from "../core/wrapping.js";
import type { LanguageId } from "../languages/catalog.js";
import { getLanguage } from "../languages/registry.js";
import { GivenText } from "./editing/given-text.js";
import { type FlatNode, flatOutline } from "./outline.js";
import { measure, type Size } from "./size.js";

export interface CheckOptions extends Wrapping {
  language: LanguageId;
  /** The mode that the program is meant for. Left out, a mistake is reported only if it is one in both. */
  original?: boolean;
}

/** Its places are in the text of its own part. */
export interface Finding extends PartPlace {
  readonly severity: "error" | "warning";
  /** `conflict` marks a command whose meaning differs under `--original`. */
  readonly category: "syntax" | "mistake" | "conflict";
  readonly message: string;
  readonly expected?: string;
  /** In the text as `normalizeText` gives it. */
  readonly span: Span;
  /** The same stretch of the text as it was given, with any byte-order mark and CRLF. */
  readonly codeSpan: Span;
  /** Its edits apply to the text as it was given. */
  readonly fix?: Fix;
}

export interface CheckResult extends Size {
  /** False when there is a syntax error. */
  readonly ok: boolean;
  readonly findings: Finding[];
}

/** A finding that is still placed in the wrapped source. */
type Problem = Warning & Pick<Finding, "category">;

/** Finds what can be found without running the program. */
export function check(code: string, options: CheckOptions): CheckResult {
  const language = getLanguage(options.language);
  const source = WrappedSource.of(code, options);
  const given = {
    header: new GivenText(options.header ?? ""),
    code: new GivenText(code),
    footer: new GivenText(options.footer ?? ""),
  };
  const outline = flatOutline(language, source.text);
  const problems =
    outline instanceof ProgramError
      ? [syntaxProblem(outline, source)]
      : [...mistakes(language, source.text, options), ...conflicts(language, outline)];
  problems.sort((a, b) => a.span.start - b.span.start);
  return {
    ok: !(outline instanceof ProgramError),
    ...measure(normalizeText(code)),
    findings: problems.map((problem) => placed(problem, source, given)),
  };
}

function syntaxProblem(error: ProgramError, source: WrappedSource): Problem {
  const { message, expected } = placeError(error, source);
  const { length } = source.text;
  const start = Math.min(error.offset ?? 0, length);
  const span = { start, end: Math.min(start + 1, length) };
  const fix = error instanceof HintedError ? error.fix : pasteFix(source.text, start);
  return { category: "syntax", message, expected, span, fix };
}

function mistakes(language: Language, source: string, { original }: CheckOptions): Problem[] {
  return language.warnings(source, original).map((warning) => ({ ...warning, category: "mistake" }));
}

function conflicts(language: Language, outline: readonly FlatNode[]): Problem[] {
  const entries = bySymbol(language.conflicts);
  return outline.flatMap(({ node: { symbol, span } }): Problem[] => {
    const entry = symbol === undefined ? undefined : entries.get(symbol);
    if (!entry) return [];
    return [{ category: "conflict", span, message: `under --original, ${symbol} ${entry.difference}` }];
  });
}

/** A span is cut off at the end of its part, and a fix that reaches into another part is dropped. */
function placed(
  { category, message, expected, span, fix }: Problem,
  source: WrappedSource,
  given: Readonly<Record<WrappingPart | "code", GivenText>>,
): Finding {
  const { part, offset } = source.locate(span.start);
  const text = given[part ?? "code"];
  const shift = span.start - offset;
  const local = <S extends Span>(of: S): S => ({
    ...of,
    start: of.start - shift,
    end: Math.min(of.end - shift, text.source.length),
  });
  const isInPart = (at: number): boolean => source.locate(at).part === part;
  const isFixable = fix?.edits.every(({ start, end }) => isInPart(start) && isInPart(end));
  return {
    severity: category === "syntax" ? "error" : "warning",
    category,
    message,
    ...source.placeOf(span.start),
    ...(expected === undefined ? {} : { expected }),
    span: local(span),
    codeSpan: text.span(local(span)),
    ...(fix && isFixable && { fix: text.fix({ ...fix, edits: fix.edits.map(local) }) }),
  };
}
