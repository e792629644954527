import { CodeCache } from "../../../codegen/code-cache.js";
import { isDigit } from "../../../core/ascii.js";
import { SAFE_DIGITS } from "../../../numbers/integer.js";
import { literalValue } from "../syntax/lower.js";
import { lexemeAt } from "../syntax/scan.js";
import { spendOnText } from "../values/text/characters.js";
import type { CodeBlock } from "../values/value.js";
import { EvaluatedCode } from "./evaluated-code.js";
import type { State } from "./state.js";

/** A longer text is never taken apart, and its code is kept at once. */
const SHORT_CODE = 200;
/** Texts that are taken apart between two that are remembered. */
const SAMPLE_GAP = 30;
const MOST_SAMPLES = 256;

interface Cached {
  /** Most texts come only once, and keeping their code would only load the garbage collector. */
  code: EvaluatedCode | undefined;
  isNew: boolean;
}

function newCached(): Cached {
  return { code: undefined, isNew: true };
}

/** Turns the strings that a program runs into code, and keeps the code of those that come again. */
export class EvaluatedTexts {
  private readonly state: State;
  private readonly cache = new CodeCache<Cached>();
  /** Some of the texts that were taken apart. One that comes again is run whole, which is 3 times as fast. */
  private readonly samples = new Map<string, Cached>();
  private untilSample = 0;
  /** The sample that last came again. Comparing a new string with it spares hashing the string. */
  private lastText = "";
  private lastCode: EvaluatedCode | undefined = undefined;

  constructor(state: State) {
    this.state = state;
  }

  /** Code that may be kept, and run any number of times. */
  blockOf(text: string): CodeBlock {
    spendOnText(text);
    const code = this.codeOf(text, this.cache.get(text, newCached));
    return code === undefined ? this.state.load(text, undefined) : code.instance();
  }

  /**
   * Code to run once, right now. A new string is mostly new data before the same commands, so the literals that it
   * starts with are pushed here, and the rest is found again: `;" 3*7%"+e` takes a third of the time.
   */
  start(text: string): CodeBlock {
    spendOnText(text);
    if (this.lastCode !== undefined && text === this.lastText) return this.lastCode.forOneRun();
    const sample = this.samples.get(text);
    if (sample?.code !== undefined) {
      this.lastText = text;
      this.lastCode = sample.code;
      return sample.code.forOneRun();
    }
    if (sample !== undefined || text.length > SHORT_CODE) return this.startWhole(text, sample);
    if (this.untilSample-- === 0) this.addSample(text);
    const digits = this.pushNumber(text);
    return digits > 0 ? this.start(text.slice(digits)) : this.startWhole(this.pushLiterals(text));
  }

  private startWhole(text: string, cached = this.cache.get(text, newCached)): CodeBlock {
    return this.codeOf(text, cached)?.forOneRun() ?? this.state.load(text, undefined);
  }

  /** Undefined the first time that a short text comes. */
  private codeOf(text: string, cached: Cached): EvaluatedCode | undefined {
    if (cached.isNew && text.length <= SHORT_CODE) cached.isNew = false;
    else cached.code ??= new EvaluatedCode(this.state.load(text, undefined), this.state.environment);
    return cached.code;
  }

  private addSample(text: string): void {
    this.untilSample = SAMPLE_GAP;
    if (this.samples.size === MOST_SAMPLES) this.samples.clear();
    this.samples.set(text, newCached());
  }

  /** Gives the length of the small number that the text starts with, or 0. It is read without making a lexeme. */
  private pushNumber(text: string): number {
    const { environment, stack } = this.state;
    let value = 0;
    let end = 0;
    for (; end < text.length && isDigit(text.charCodeAt(end)); end++)
      value = value * 10 + (text.charCodeAt(end) - 48);
    if (end === 0 || end > SAFE_DIGITS || environment.hasNumeralNames) return 0;
    stack.push(value);
    return end;
  }

  /** Gives the text after the literals and white space. */
  private pushLiterals(text: string): string {
    const { environment, stack } = this.state;
    let start = 0;
    while (start < text.length) {
      const lexeme = lexemeAt(text, start);
      const value = literalValue(lexeme);
      if ((value === undefined && lexeme.kind !== "space") || environment.find(lexeme.text) !== undefined)
        break;
      if (value !== undefined) stack.push(value);
      start = lexeme.end;
    }
    return text.slice(start);
  }
}
