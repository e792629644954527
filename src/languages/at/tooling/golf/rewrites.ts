import { bytesOf } from "../../../../core/golfing/bytes.js";
import type { RewriteContext } from "../../../../core/golfing/index.js";
import { scan } from "../../syntax/scan.js";
import { manualSymbols } from "../../syntax/symbols.js";
import type { Node } from "../../syntax/tree.js";
import { List } from "../../values/list.js";
import { isTrue, type Value } from "../../values/value.js";
import { runPiece } from "./pieces.js";
import { Script } from "./script.js";
import { spellValue, textOf } from "./spelling.js";

const CONSTANT_STEPS = 10_000;
const NO_INPUT = { stdin: "", position: 0 };
/** By command and constant operand, what does the same to the other operand. `x` is that operand's place. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  "+ 1 x": "^",
  "+ x 1": "^",
  "- x 1": "_",
  "+ -1 x": "_",
  "+ x -1": "_",
  "- x -1": "^",
  "+ 0 x": "",
  "+ x 0": "",
  "- x 0": "",
  "* 1 x": "",
  "* x 1": "",
  "/ x 1": "",
};
/** Commands that undo each other, and those that change nothing the second time. */
const NEEDLESS_PAIRS: Readonly<Record<string, string>> = {
  "^_": "",
  "_^": "",
  "#^#_": "",
  "#_#^": "",
  "||": "|",
  "#|#|": "#|",
};

function spellingOf({ command, applied }: Node): string {
  return command.symbol + (applied?.command.symbol ?? "");
}

/** The lexemes of the expression, without what stands between and after them. */
function withoutSpace({ source }: Script): string {
  const spans = scan(source.text).lexemes.flatMap(({ start, end }) =>
    end > source.fromCode(0)
      ? (source.toCode({ start: Math.max(start, source.fromCode(0)), end }) ?? [])
      : [],
  );
  return spans.map(({ start, end }) => source.code.slice(start, end)).join("");
}

/** At the end of the code, a string needs no closing, and the rest of the input no command. */
function* withShorterEnd(script: Script): Generator<string> {
  const last = script.nodes.at(-1);
  if (!last || !script.isLast(last)) return;
  if (last.command.symbol === manualSymbols.implied.symbol) yield script.replaced(last, "");
  if (last.command.form === "quote" && !scan(script.source.text).isInString)
    yield script.replaced(last, script.textOf(last).slice(0, -last.command.closer.length));
}

class Simplifier {
  private readonly script: Script;
  private readonly original: boolean;

  constructor(script: Script, original: boolean) {
    this.script = script;
    this.original = original;
  }

  /** Other code for an expression. */
  *optionsFor(node: Node): Generator<string | undefined> {
    const { script } = this;
    const { command, operands } = node;
    const [first, second] = operands;
    const value = this.constantOf(node);
    if (value !== undefined) yield spellValue(value, script.isLast(node));
    if (!first) return;
    const given = this.constantOf(first);
    if (command.form === "sequence" && script.isPure(first)) yield script.textOf(second);
    if (command.form === "branch" && given !== undefined)
      yield script.textOf(operands[isTrue(given) ? 1 : 2]);
    if (command.form === "eval" && given instanceof List) yield this.codeIn(given);
    const pair = NEEDLESS_PAIRS[spellingOf(node) + spellingOf(first)];
    if (pair !== undefined) yield pair + script.textOf(first.operands[0]);
    if (command.form !== "strict" || !second) return;
    const [left, right] = [given, this.constantOf(second)].map((operand) =>
      typeof operand === "number" ? operand : "?",
    );
    const [beforeRight, beforeLeft] = [`${left} x`, `x ${right}`].map(
      (key) => SHORTHANDS[`${command.symbol} ${key}`],
    );
    if (beforeRight !== undefined) yield beforeRight + script.textOf(second);
    if (beforeLeft !== undefined) yield beforeLeft + script.textOf(first);
  }

  private constantOf(node: Node): Value | undefined {
    if (!this.script.isPure(node)) return undefined;
    return runPiece(this.script.textOf(node), NO_INPUT, this.original, CONSTANT_STEPS)?.value;
  }

  /** The code in a string, if it is one whole expression. */
  private codeIn(list: List): string | undefined {
    const code = textOf(list);
    const inner =
      code === undefined ? undefined : Script.of(code, { original: this.original, header: "", footer: "" });
    const isWhole = inner && inner.nodes.length === inner.root.size && !scan(inner.source.text).isInString;
    return isWhole ? inner.textOf(inner.root) : undefined;
  }
}

export function* rewrites(code: string, context: RewriteContext): Generator<string> {
  const script = Script.of(code, context);
  if (!script) return;
  const bytes = bytesOf(code);
  const bare = withoutSpace(script);
  if (bytesOf(bare) < bytes) yield bare;
  const simplifier = new Simplifier(script, context.original);
  for (const node of script.nodes) {
    for (const option of simplifier.optionsFor(node))
      if (option !== undefined && bytesOf(option) < bytesOf(script.textOf(node)))
        yield script.replaced(node, option);
  }
  yield* withShorterEnd(script);
}

/** Operands in another order, which can bring a string or the input to the end. */
export function guesses(code: string, context: RewriteContext): (() => string)[] {
  const script = Script.of(code, context);
  if (!script) return [];
  return script.nodes.flatMap((node) => {
    const { operands } = node;
    if (operands.length < 2) return [];
    const swapped = (): string => {
      const texts = operands.map((operand) => script.textOf(operand) || operand.command.symbol);
      return script.replaced(
        node,
        spellingOf(node) + [...texts.slice(0, -2), ...texts.slice(-2).reverse()].join(""),
      );
    };
    return [swapped];
  });
}
