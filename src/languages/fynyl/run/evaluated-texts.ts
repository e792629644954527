import { CodeCache } from "../../../codegen/code-cache.js";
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
   * starts with are pushed here, and the rest is found in the cache: `;" 3*7%"+e` takes half the time.
   */
  start(text: string): CodeBlock {
    spendOnText(text);
    const sample = this.samples.get(text);
    if (sample?.code !== undefined) return sample.code.forOneRun();
    const rest = sample !== undefined || text.length > SHORT_CODE ? text : this.takeApart(text);
    const code = this.codeOf(rest, sample ?? this.cache.get(rest, newCached));
    return code === undefined ? this.state.load(rest, undefined) : code.forOneRun();
  }

  /** Undefined the first time that a short text comes. */
  private codeOf(text: string, cached: Cached): EvaluatedCode | undefined {
    if (cached.isNew && text.length <= SHORT_CODE) cached.isNew = false;
    else cached.code ??= new EvaluatedCode(this.state.load(text, undefined), this.state.environment);
    return cached.code;
  }

  private takeApart(text: string): string {
    if (this.untilSample-- === 0) {
      this.untilSample = SAMPLE_GAP;
      if (this.samples.size === MOST_SAMPLES) this.samples.clear();
      this.samples.set(text, newCached());
    }
    return this.pushLiterals(text);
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
