import { CodeCache } from "../../../codegen/code-cache.js";
import { literalValue } from "../syntax/lower.js";
import { lexemeAt } from "../syntax/scan.js";
import { spendOnText } from "../values/text/characters.js";
import type { CodeBlock } from "../values/value.js";
import { EvaluatedCode } from "./evaluated-code.js";
import type { State } from "./state.js";

/** A longer text is never taken apart, and its code is kept at once. */
const SHORT_CODE = 200;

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
  private lastText = "";

  constructor(state: State) {
    this.state = state;
  }

  /** Code that may be kept, and run any number of times. */
  blockOf(text: string): CodeBlock {
    spendOnText(text);
    const code = this.cachedCode(text);
    return code === undefined ? this.state.load(text, undefined) : code.instance();
  }

  /**
   * Code to run once, right now. A new string is mostly new data before the same commands, so the literals that it
   * starts with are pushed here, and the rest is found in the cache: `;" 3*7%"+e` takes a third of the time.
   */
  start(text: string): CodeBlock {
    spendOnText(text);
    const rest = text.length > SHORT_CODE || text === this.lastText ? text : this.pushLiterals(text);
    this.lastText = text;
    const code = this.cachedCode(rest);
    return code === undefined ? this.state.load(rest, undefined) : code.forOneRun();
  }

  /** Undefined the first time that a short text comes. */
  private cachedCode(text: string): EvaluatedCode | undefined {
    const cached = this.cache.get(text, newCached);
    if (cached.isNew && text.length <= SHORT_CODE) cached.isNew = false;
    else cached.code ??= new EvaluatedCode(this.state.load(text, undefined), this.state.environment);
    return cached.code;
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
