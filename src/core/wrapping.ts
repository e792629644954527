import { findShebang, normalizeText, sourceOf } from "./source.js";
import { LineIndex, type Place, type Span } from "./span.js";
import type { Tracer } from "./trace.js";

/** Code that runs before and after a program, and is not counted, explained or posted. */
export interface Wrapping {
  header?: string;
  footer?: string;
}

export type WrappingPart = keyof Wrapping;

/** Lines and columns count from the start of the part. */
export interface PartPlace extends Place {
  /** Left out for the program's own code. */
  readonly part?: WrappingPart;
}

/** Joins the parts with newlines, as Try It Online does; an empty header or footer adds none. */
export function wrap(code: string, { header, footer }: Wrapping): string {
  return `${header ? `${header}\n` : ""}${code}${footer ? `\n${footer}` : ""}`;
}

/** A program between its header and footer, and the way back from the joined text to each part. */
export class WrappedSource {
  /** What an engine gets. */
  readonly text: string;
  readonly header: string;
  /** The program alone. Every span that users see is into this. */
  readonly code: string;
  readonly footer: string;
  /** Where the code lies in `text`. */
  private readonly start: number;
  private readonly end: number;
  /** An offset in `text`, less the same in `code`. */
  private readonly shift: number;
  private readonly lines: Partial<Record<WrappingPart | "code", LineIndex>> = {};

  /** Takes the parts as the user gave them. */
  static of(code: string, { header, footer }: Wrapping = {}): WrappedSource {
    if (!header && !footer) return new WrappedSource(sourceOf(code));
    // Behind a header, even a blank `#!` line could end up inside a string.
    const skipped = header ? findShebang(normalizeText(code))?.line.length : 0;
    return new WrappedSource(sourceOf(code), sourceOf(header ?? ""), normalizeText(footer ?? ""), skipped);
  }

  /** Takes parts that are normalised already. The first `skipped` units of the code stay out of the text. */
  constructor(code: string, header = "", footer = "", skipped = 0) {
    this.text = wrap(code.slice(skipped), { header, footer });
    this.header = header;
    this.code = code;
    this.footer = footer;
    this.start = header ? header.length + 1 : 0;
    this.shift = this.start - skipped;
    this.end = this.shift + code.length;
  }

  /** The part that has an offset of `text`, and the offset in it. A joining newline is the end of the part before. */
  locate(offset: number): { readonly part?: WrappingPart; readonly offset: number } {
    if (offset < this.start) return { part: "header", offset };
    if (offset > this.end && this.footer) return { part: "footer", offset: offset - this.end - 1 };
    return { offset: offset - this.shift };
  }

  placeOf(offsetInText: number): PartPlace {
    const { part, offset } = this.locate(offsetInText);
    const place = this.linesOf(part).placeOf(offset);
    return part ? { ...place, part } : place;
  }

  linesOf(part: WrappingPart | undefined): LineIndex {
    const name = part ?? "code";
    this.lines[name] ??= new LineIndex(this[name]);
    return this.lines[name];
  }

  /** A span of `text` as one of `code`, cut at its end; undefined if it starts in another part. */
  toCode({ start, end }: Span): Span | undefined {
    if (start < this.start || start > this.end) return undefined;
    return { start: start - this.shift, end: Math.min(end, this.end) - this.shift };
  }

  /** Whether a span of `text` lies wholly in the code, as an edit must. */
  isInCode({ start, end }: Span): boolean {
    return start >= this.start && end <= this.end;
  }

  /** An offset of `code` as one of `text`. */
  fromCode(offset: number): number {
    return Math.max(this.start, offset + this.shift);
  }

  /** A tracer for the engine, which passes on only the code's steps, with spans into `code`. */
  tracerFor(tracer: Tracer): Tracer {
    if (!this.header && !this.footer) return tracer;
    return (step) => {
      const span = this.toCode(step.span);
      const callers = (): Span[] => step.callers().flatMap((caller) => this.toCode(caller) ?? []);
      if (span) tracer(Object.create(step, { span: { value: span }, callers: { value: callers } }));
    };
  }
}

/** A string is a source that is normalised already, and has no header or footer. */
export function asWrapped(source: WrappedSource | string): WrappedSource {
  return typeof source === "string" ? new WrappedSource(source) : source;
}

/** Such as `p.fyn:1:7` or `<header>:1:7`. */
export function spellPlace({ part, line, column }: PartPlace, fileName?: string): string {
  const name = part ? `<${part}>` : fileName;
  return `${name === undefined ? "" : `${name}:`}${line}:${column}`;
}
