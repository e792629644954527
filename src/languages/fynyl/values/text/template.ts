import type { CodeCache } from "../../../../codegen/code-cache.js";

/** Flags, an argument's position, more flags, width, precision and conversion. */
const DIRECTIVE = /%([-+ #0]*)(?:([1-9]\d*)\$)?([-+ #0]*)(\d+|\*)?(?:\.(\*|\d*))?(.?)/gs;
const PLAIN_INTEGER = /^%-?0?\d{0,2}[diuxob]$/;
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, x: 16, o: 8, b: 2 };
/** The parts of a longer template are not kept, since they can be a hundred times its size. */
const LONGEST_KEPT = 256;

/** How one value is laid out. */
export interface Field {
  readonly alignsLeft: boolean;
  readonly fillsZeros: boolean;
  /** The # flag. */
  readonly isAlternate: boolean;
  /** What stands before a number that is not negative. */
  readonly plusSign: "+" | " " | "";
  readonly width: number;
  readonly precision: number | undefined;
}

export interface Directive extends Field {
  readonly source: string;
  readonly conversion: string;
  /** The index of its argument, unless that is the next one. */
  readonly position: number | undefined;
  /** For a `*`, an argument gives the number. */
  readonly takesWidth: boolean;
  readonly takesPrecision: boolean;
  /** If it only pads the digits of the next argument, to a small width, their radix. Otherwise 0. */
  readonly plainRadix: number;
}

/** A stretch of a template of `%`: plain text, and the directive after it. */
export interface Part {
  readonly text: string;
  readonly directive: Directive | undefined;
  readonly end: number;
  /** Set once the next part has been parsed, if it is kept. */
  next: Part | undefined;
}

/** The first parts of the templates that a run has used. Parsing each only once makes formatting nearly twice as fast. */
export type Templates = CodeCache<Part>;

export function firstPart(template: string, templates: Templates): Part {
  return template.length > LONGEST_KEPT ? parsePart(template) : templates.get(template, parsePart);
}

export function partAfter(part: Part, template: string): Part {
  const next = part.next ?? parsePart(template, part.end);
  if (template.length <= LONGEST_KEPT) part.next = next;
  return next;
}

function parsePart(template: string, from = 0): Part {
  DIRECTIVE.lastIndex = from;
  const match = DIRECTIVE.exec(template);
  if (match === null) return plainPart(template.slice(from), template.length);
  const end = DIRECTIVE.lastIndex;
  if (match[0] === "%%") return plainPart(template.slice(from, end - 1), end);
  if (match[0] === "%\n" || match[0] === "%\0") return plainPart(template.slice(from, end), end);
  return { text: template.slice(from, match.index), directive: directiveOf(match), end, next: undefined };
}

function plainPart(text: string, end: number): Part {
  return { text, directive: undefined, end, next: undefined };
}

function directiveOf([source, before, position, after, width, precision, conversion]: string[]): Directive {
  const flags = before + after;
  return {
    alignsLeft: flags.includes("-"),
    fillsZeros: flags.includes("0"),
    isAlternate: flags.includes("#"),
    plusSign: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
    width: width === undefined || width === "*" ? 0 : Number(width),
    precision: precision === undefined || precision === "*" ? undefined : Number(precision),
    source,
    conversion,
    position: position === undefined ? undefined : Number(position) - 1,
    takesWidth: width === "*",
    takesPrecision: precision === "*",
    plainRadix: PLAIN_INTEGER.test(source) ? RADIXES[conversion] : 0,
  };
}
