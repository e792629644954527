// Texts that a loop builds and evaluates mostly differ only in their numbers. Such a text is not parsed: it runs
// the block of an earlier one with its own numbers as parameters, and so that block gets hot and is compiled.
// `8000r{g" 3*7%"+~}/` takes half the time.

import { spendItems } from "../../../core/work.js";
import type { Hints } from "../../../stack/commands/define.js";
import type { Instruction } from "../../../stack/values/block.js";
import { command, givesArray, givesNumber, type JaglCommand, overload } from "../commands/define.js";
import { mayExtendNumber } from "../syntax/scan.js";
import type { Node } from "../syntax/tree.js";
import { List } from "../values/list.js";
import { endOfDecimal, readNumber } from "../values/text.js";
import { CodeBlock, type Value } from "../values/value.js";

const MAX_TEMPLATES = 8;
/** Once this many texts in a row have not fitted, only one in this many is tried, so such a loop pays little. */
const PATIENCE = 31;
const LONGEST_TEXT = 2000;
const DECIMAL = /^-?\d+(?:\.\d+)?$/;
const SPACE = 32;
const OPENING = 40;
const CLOSING = 41;

/** Stands in a pattern for any decimal number. */
const NUMBER_HOLE = -1;
/** Stands for any array of them. */
const ARRAY_HOLE = -2;

type Hole = typeof NUMBER_HOLE | typeof ARRAY_HOLE;

interface Template {
  /** Code points and holes. */
  readonly pattern: readonly number[];
  readonly block: CodeBlock;
}

export class Templates {
  /**
   * The values that running templates have yet to push, the next one last. Holes lie outside all blocks, so each
   * is reached once and in order, and a text that another evaluates takes its own off again.
   */
  private readonly parameters: Value[] = [];
  private readonly templates: Template[] = [];
  private readonly pushNumber = this.parameterCommand(givesNumber);
  private readonly pushArray = this.parameterCommand(givesArray);
  private addedCount = 0;
  private offerCount = 0;
  private triesSinceFit = 0;

  /** A block that does what the text does if it is run at once; undefined if the text fits no template. */
  instantiate(text: List): CodeBlock | undefined {
    if (text.length > LONGEST_TEXT) return undefined;
    if (++this.triesSinceFit > PATIENCE && this.triesSinceFit % PATIENCE !== 0) return undefined;
    const { templates, parameters } = this;
    for (let index = 0; index < templates.length; index++) {
      const values = valuesInHoles(templates[index].pattern, text);
      if (values === undefined) continue;
      this.triesSinceFit = 0;
      for (let at = values.length - 1; at >= 0; at--) parameters.push(values[at]);
      return templates[index].block;
    }
    return undefined;
  }

  /** Takes a text that had to be parsed, with its tree and block. Once in a while it replaces the oldest template. */
  offer(code: string, nodes: readonly Node[], { instructions }: CodeBlock): void {
    if (code.length > LONGEST_TEXT) return;
    if (this.templates.length === MAX_TEMPLATES && ++this.offerCount % PATIENCE !== 0) return;
    const pattern: number[] = [];
    let copied = 0;
    const copyUpTo = (end: number): void => {
      for (const character of code.slice(copied, end)) pattern.push(character.codePointAt(0) as number);
    };
    const withHoles = nodes.map((node, index): Instruction => {
      const hole = holeFor(node, code);
      if (hole === undefined) return instructions[index];
      copyUpTo(node.start);
      pattern.push(hole);
      copied = node.end;
      const { start, end } = instructions[index];
      const push = hole === NUMBER_HOLE ? this.pushNumber : this.pushArray;
      return { start, end, command: push, value: undefined, seen: undefined };
    });
    copyUpTo(code.length);
    this.templates[this.addedCount++ % MAX_TEMPLATES] = { pattern, block: new CodeBlock(withHoles) };
  }

  private parameterCommand(hints: Hints): JaglCommand {
    const next = (): Value => this.parameters.pop() as Value;
    return command("", "parameter", "", [overload([], "push the next parameter", ["", ""], next, hints)]);
  }
}

const isDecimal = (node: Node): boolean => node.kind === "number" && DECIMAL.test(node.text);

/** A node becomes a hole only if any other value in its place would leave the lexemes around it as they are. */
function holeFor(node: Node, code: string): Hole | undefined {
  if (node.kind === "array") return node.children.every(isDecimal) ? ARRAY_HOLE : undefined;
  const { start, end } = node;
  const touchesNeighbour =
    code[start - 1] === "-" ||
    mayExtendNumber(code.charCodeAt(start - 1)) ||
    mayExtendNumber(code.charCodeAt(end));
  return isDecimal(node) && !touchesNeighbour ? NUMBER_HOLE : undefined;
}

/** Undefined unless the text fits the pattern. */
function valuesInHoles(pattern: readonly number[], text: List): Value[] | undefined {
  const { buffer, start, end } = text;
  const values: Value[] = [];
  let at = start;
  spendItems(end - start);
  for (let index = 0; index < pattern.length; index++) {
    if (at === end) return undefined;
    const expected = pattern[index];
    if (expected === NUMBER_HOLE) at = takeNumber(text, at, values);
    else if (expected === ARRAY_HOLE) at = takeArray(text, at, values);
    else if (expected !== buffer[at++]) return undefined;
    if (at < 0) return undefined;
  }
  return at === end ? values : undefined;
}

/** Reads the number at this index of the buffer into `values`. Gives the index after it, or -1 if there is none. */
function takeNumber(text: List, from: number, values: Value[]): number {
  const after = endOfDecimal(text, from);
  if (after === from) return -1;
  values.push(readNumber(new List(text.buffer, from, after)));
  return after;
}

/** The same for an array of numbers with spaces between them. */
function takeArray(text: List, from: number, values: Value[]): number {
  const { buffer, end } = text;
  if (buffer[from] !== OPENING) return -1;
  const items: Value[] = [];
  for (let at = from + 1; at >= 0 && at < end; ) {
    if (buffer[at] === CLOSING) {
      values.push(new List(items));
      return at + 1;
    }
    if (buffer[at] === SPACE) at++;
    else at = buffer[at - 1] === SPACE || at === from + 1 ? takeNumber(text, at, items) : -1;
  }
  return -1;
}
