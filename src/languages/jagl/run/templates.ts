// Texts that a loop builds and evaluates mostly differ only in their numbers. Such a text is not parsed: it runs
// the block of an earlier one with its own numbers as parameters, and so that block gets hot and is compiled.

import { spendItems } from "../../../core/work.js";
import type { Instruction } from "../../../stack/values/block.js";
import { command, givesNumber, type JaglCommand, overload } from "../commands/define.js";
import { mayExtendNumber } from "../syntax/scan.js";
import type { Node } from "../syntax/tree.js";
import { List } from "../values/list.js";
import { endOfDecimal, readNumber } from "../values/text.js";
import { CodeBlock, type Value } from "../values/value.js";

const MAX_TEMPLATES = 8;
const MISSES_PER_REPLACEMENT = 31;
const LONGEST_TEXT = 256;
const DECIMAL = /^-?\d+(?:\.\d+)?$/;

/** Stands in a template's pattern for any decimal number. */
const HOLE = -1;

interface Template {
  /** Code points and holes. */
  readonly pattern: readonly number[];
  readonly block: CodeBlock;
}

export class Templates {
  /**
   * The numbers that running templates have yet to push, the next one last. Holes lie outside all brackets, so each
   * is reached once and in order, and a text that another evaluates takes its own off again.
   */
  private readonly parameters: Value[] = [];
  private readonly templates: Template[] = [];
  private readonly nextParameter: JaglCommand = command("", "parameter", [
    overload([], "", ["", ""], () => this.parameters.pop() as Value, givesNumber),
  ]);
  private addedCount = 0;
  private missCount = 0;

  /** A block that does what the text does if it is run at once; undefined if the text fits no template. */
  instantiate(text: List): CodeBlock | undefined {
    if (text.length > LONGEST_TEXT) return undefined;
    spendItems(text.length);
    const { templates } = this;
    for (let index = 0; index < templates.length; index++) {
      if (this.bind(templates[index].pattern, 0, text, text.start)) return templates[index].block;
    }
    return undefined;
  }

  /**
   * Takes a text that had to be parsed, with its tree and its block. Once there is no room, only one text in many
   * replaces a template, so a loop whose texts never fit pays little.
   */
  offer(code: string, nodes: readonly Node[], { instructions }: CodeBlock): void {
    if (code.length > LONGEST_TEXT) return;
    if (this.templates.length === MAX_TEMPLATES && ++this.missCount % MISSES_PER_REPLACEMENT !== 0) return;
    const pattern: number[] = [];
    let copied = 0;
    const copyUpTo = (end: number): void => {
      for (const character of code.slice(copied, end)) pattern.push(character.codePointAt(0) as number);
    };
    const withHoles = nodes.map((node, index): Instruction => {
      if (!isReplaceable(node, code)) return instructions[index];
      copyUpTo(node.start);
      pattern.push(HOLE);
      copied = node.end;
      return { ...instructions[index], command: this.nextParameter, value: undefined };
    });
    copyUpTo(code.length);
    this.templates[this.addedCount++ % MAX_TEMPLATES] = { pattern, block: new CodeBlock(withHoles) };
  }

  /** Whether the rest of the text fits the rest of the pattern. If so, its numbers have become parameters. */
  private bind(pattern: readonly number[], from: number, text: List, start: number): boolean {
    const { buffer, end } = text;
    for (let index = from, at = start; ; index++, at++) {
      if (index === pattern.length || at === end) return index === pattern.length && at === end;
      if (pattern[index] === HOLE) {
        const after = endOfDecimal(text, at);
        if (after === at || !this.bind(pattern, index + 1, text, after)) return false;
        this.parameters.push(readNumber(new List(buffer, at, after)));
        return true;
      }
      if (pattern[index] !== buffer[at]) return false;
    }
  }
}

/** Whether any other decimal number in the node's place would leave the lexemes around it as they are. */
function isReplaceable(node: Node, code: string): boolean {
  if (node.kind !== "number" || !DECIMAL.test(node.text)) return false;
  const { start, end } = node;
  return code[start - 1] !== "-" && !mayExtendNumber(code.charCodeAt(start - 1)) && !mayExtendNumber(code.charCodeAt(end));
}
