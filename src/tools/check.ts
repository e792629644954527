import { bySymbol } from "../core/commands.js";
import { type Fix, FixableError } from "../core/edit.js";
import { ProgramError } from "../core/errors.js";
import type { Language, Warning } from "../core/language.js";
import { placeError } from "../core/report.js";
import { normalizeText } from "../core/source.js";
import { LineIndex, type Place, type Span } from "../core/span.js";
import { type Wrapping, wrap } from "../core/wrapping.js";
import type { LanguageId } from "../languages/catalog.js";
import { getLanguage } from "../languages/registry.js";
import { GivenText } from "./editing/given-text.js";
import { type FlatNode, flatOutline } from "./outline.js";
import { measure, type Size } from "./size.js";

export interface CheckOptions extends Wrapping {
  language: LanguageId;
  /** Looks for mistakes as the author's interpreter would run the program. */
  original?: boolean;
}

/** Its places are in the text of its own part. */
export interface Finding extends Place {
  readonly severity: "error" | "warning";
  /** `conflict` marks a command whose meaning differs under `--original`. */
  readonly category: "syntax" | "mistake" | "conflict";
  readonly message: string;
  readonly expected?: string;
  /** Left out for the code itself. */
  readonly part?: "header" | "footer";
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
type Problem = Warning & Pick<Finding, "category" | "expected">;

interface Part {
  readonly name: Finding["part"];
  readonly start: number;
  readonly text: GivenText;
  readonly lines: LineIndex;
}

/** Finds what can be found without running the program. */
export function check(code: string, options: CheckOptions): CheckResult {
  const language = getLanguage(options.language);
  const [header, body, footer] = [options.header ?? "", code, options.footer ?? ""].map(
    (text) => new GivenText(text),
  );
  const source = wrap(body.source, { header: header.source, footer: footer.source });
  const part = (name: Part["name"], start: number, text: GivenText): Part => ({
    name,
    start,
    text,
    lines: new LineIndex(text.source),
  });
  const parts = [
    ...(header.source ? [part("header", 0, header)] : []),
    part(undefined, header.source ? header.source.length + 1 : 0, body),
    ...(footer.source ? [part("footer", source.length - footer.source.length, footer)] : []),
  ];
  const outline = flatOutline(language, source);
  const problems =
    outline instanceof ProgramError
      ? [syntaxProblem(outline, source)]
      : [...mistakes(language, source, options), ...conflicts(language, outline)];
  problems.sort((a, b) => a.span.start - b.span.start);
  return {
    ok: !(outline instanceof ProgramError),
    ...measure(normalizeText(code)),
    findings: problems.map((problem) =>
      placed(problem, parts.findLast(({ start }) => start <= problem.span.start) as Part),
    ),
  };
}

function syntaxProblem(error: ProgramError, source: string): Problem {
  const { message, expected } = placeError(error, source);
  const start = Math.min(error.offset ?? 0, source.length);
  const span = { start, end: Math.min(start + 1, source.length) };
  const fix = error instanceof FixableError ? error.fix : undefined;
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
function placed({ category, message, expected, span, fix }: Problem, part: Part): Finding {
  const { name, start, text, lines } = part;
  const end = start + text.source.length;
  const local = <S extends Span>(of: S): S => ({
    ...of,
    start: of.start - start,
    end: Math.min(of.end, end) - start,
  });
  const isFixable = fix?.edits.every((edit) => edit.start >= start && edit.end <= end);
  return {
    severity: category === "syntax" ? "error" : "warning",
    category,
    message,
    ...lines.placeOf(span.start - start),
    ...(expected === undefined ? {} : { expected }),
    ...(name && { part: name }),
    span: local(span),
    codeSpan: text.span(local(span)),
    ...(fix && isFixable && { fix: text.fix({ ...fix, edits: fix.edits.map(local) }) }),
  };
}
