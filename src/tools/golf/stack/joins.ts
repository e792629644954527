import type { Workbench } from "../../../core/golfing/stack-space.js";
import type { Language } from "../../../core/language.js";

/** The characters that cannot come directly after some code, one bit each. Code that ends alike shares one. */
export interface Tail {
  readonly id: number;
  readonly blocked: bigint;
  readonly blocks: Uint8Array;
}

const FIRST_HEAD = 0x21;
const LAST_HEAD = 0x7e;
/** What stands for all the code that starts with the character, where that is not the character alone. */
const HEAD_ENDINGS: Record<string, string | undefined> = { ".": "5", '"': '"' };

/** Learns from a language's scanner where a space is needed. */
export class Joins {
  readonly tails: Tail[] = [];
  private readonly language: Language;
  private readonly bench: Workbench;
  private readonly byText = new Map<string, Tail>();

  constructor(language: Language, bench: Workbench) {
    this.language = language;
    this.bench = bench;
  }

  tailOf(code: string): Tail {
    const last = this.language.tokenize(code).at(-1);
    const ending = last?.end === code.length ? code.slice(last.start).replace(/\d+/g, "1") : "";
    const tail = this.byText.get(ending) ?? this.learn(ending);
    this.byText.set(ending, tail);
    return tail;
  }

  /** Joins pieces of code with the spaces that they need. */
  spell(pieces: readonly string[]): string {
    return pieces.reduce((code, piece) => code + (this.bench.needsSpace(code, piece) ? " " : "") + piece, "");
  }

  private learn(ending: string): Tail {
    const blocks = new Uint8Array(LAST_HEAD + 1);
    let blocked = 0n;
    for (let head = FIRST_HEAD; head <= LAST_HEAD; head++) {
      const character = String.fromCharCode(head);
      if (!this.bench.needsSpace(ending, character + (HEAD_ENDINGS[character] ?? ""))) continue;
      blocks[head] = 1;
      blocked |= 1n << BigInt(head);
    }
    const tail = this.tails.find((known) => known.blocked === blocked) ?? {
      id: this.tails.length,
      blocked,
      blocks,
    };
    this.tails[tail.id] = tail;
    return tail;
  }
}
