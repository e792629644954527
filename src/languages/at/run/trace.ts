import { cutShort, visible } from "../../../core/preview.js";
import type { Span } from "../../../core/span.js";
import { innermost, type StatePanel, type StateRow, type Step, type Tracer } from "../../../core/trace.js";
import type { AtOverload, ItemObserver } from "../commands/define.js";
import { findOverload } from "../commands/dispatch.js";
import { codePointOf } from "../syntax/symbols.js";
import { type Node, prefixOrder } from "../syntax/tree.js";
import type { List } from "../values/list.js";
import { preview } from "../values/print.js";
import type { Value } from "../values/value.js";
import type { Frame } from "./state.js";

/** Each enclosing command takes up to three rows of the panel. */
const LEVELS_SHOWN = 12;
const LABEL_LENGTH = 24;

/** Tells a tracer of each finished command. One object stands for every step, so that a step is cheap. */
export class StepReporter implements Step {
  span: Span = { start: 0, end: 0 };
  depth = 0;
  isBuilt = false;
  isSample = true;
  rank = 0;
  private readonly tracer: Tracer;
  private readonly frames: readonly Frame[];
  private node!: Node;
  private result: Value = null;
  private frame: Frame | undefined;
  /** The operands of the command after a meta, while that is the step. */
  private items: readonly Value[] | undefined;
  /** The outermost `@` in progress: the source has no other place for the steps of its code. */
  private caller: Frame | undefined;

  /** The outermost loop in progress that has finished its first turn. */
  private repeating: Frame | undefined;
  private impliedNodes: Map<Node, number> | undefined;

  constructor(tracer: Tracer, frames: readonly Frame[]) {
    this.tracer = tracer;
    this.frames = frames;
  }

  noteOperand(frame: Frame, value: Value): void {
    frame.known ??= [];
    frame.known[frame.stage] = value;
    if (frame.node.command.form === "eval") this.caller ??= frame;
    if (frame.node.command.form === "loop") this.repeating ??= frame;
  }

  /** `frame` is the node's own, closed by now; a node without operands has none. */
  report(node: Node, result: Value, frame?: Frame, items?: readonly Value[], isFirstItem = true): void {
    if (frame === this.repeating) this.repeating = undefined;
    if (frame === this.caller) this.caller = undefined;
    const { start, end } = this.caller?.node ?? node;
    this.span = { start, end };
    this.isBuilt = this.caller !== undefined;
    this.isSample = isFirstItem && this.repeating === undefined;
    this.rank = start === end ? this.rankOf(this.caller?.node ?? node) : 0;
    this.depth = this.frames.length;
    this.node = node;
    this.result = result;
    this.frame = frame;
    this.items = items;
    this.tracer(this);
  }

  itemObserver(applied: Node): ItemObserver {
    let count = 0;
    return (result, x, y) => this.report(applied, result, undefined, [x, y], count++ === 0);
  }

  phrase(): string | undefined {
    return this.node.command.overloads.length > 1 ? this.overloadRun()?.phrase : undefined;
  }

  overload(): string | undefined {
    return this.overloadRun()?.summary;
  }

  value(): string {
    return preview(this.result);
  }

  state(): StatePanel[] {
    const omitted = Math.max(0, this.frames.length - LEVELS_SHOWN);
    return [{ kind: "tree", title: "Expression", rows: this.rowsFrom(omitted, 0), omitted }];
  }

  /** The frames inside an `@` have no place in the source. */
  callers(): Span[] {
    const { frames, caller } = this;
    return innermost(frames, caller ? frames.indexOf(caller) + 1 : frames.length).map(({ node }) => node);
  }

  private overloadRun(): AtOverload | undefined {
    const [x = null, y = null] = this.items ?? this.frame?.known ?? [];
    return findOverload(this.node.command, x, y);
  }

  /** The operands that are missing at the end of the code all have the same empty span. */
  private rankOf(implied: Node): number {
    this.impliedNodes ??= new Map(
      [...prefixOrder(this.frames[0]?.node ?? implied)]
        .flatMap((node) => (node.applied ? [node, node.applied] : node))
        .filter(({ start, end }) => start === end)
        .map((node, rank) => [node, rank]),
    );
    return this.impliedNodes.get(implied) ?? 0;
  }

  /** The rows of the open frame at `level`, with the frames inside it and the finished node in their places. */
  private rowsFrom(level: number, indent: number): StateRow[] {
    if (level === this.frames.length) return this.currentRows(indent);
    const frame = this.frames[level];
    const inner = this.rowsFrom(level + 1, indent + 1);
    const operands = operandRows(frame, indent + 1);
    // While a meta works through its items, its operand has a value and the step comes after it.
    operands.splice(frame.stage, 1, inner);
    return [{ label: codeOf(frame.node), value: "", indent }, ...operands.flat()];
  }

  private currentRows(indent: number): StateRow[] {
    const { node, frame, items } = this;
    const current: StateRow = { label: codeOf(node), value: this.value(), indent, status: "current" };
    if (frame) return [current, ...operandRows(frame, indent + 1).flat()];
    const given = items?.slice(0, node.command.arity) ?? [];
    return [current, ...given.map((item) => ({ label: "item", value: preview(item), indent: indent + 1 }))];
  }
}

function operandRows({ node, code, known }: Frame, indent: number): StateRow[][] {
  return (code ? [...node.operands, code] : node.operands).map((operand, index) => {
    const label = codeOf(operand);
    const value = known?.[index];
    return [
      value === undefined
        ? { label, value: "", indent, status: "pending" }
        : { label, value: preview(value), indent },
    ];
  });
}

/** The start of an expression's code, spelled from the tree, since code that `@` runs has no source. */
function codeOf(root: Node): string {
  let code = "";
  for (const node of prefixOrder(root)) {
    code += spellLexeme(node) + (node.applied?.command.symbol ?? "");
    if (code.length > LABEL_LENGTH) break;
  }
  return visible(cutShort(code, LABEL_LENGTH));
}

function spellLexeme({ command, value }: Node): string {
  if (command.form === "numeral")
    return String.fromCodePoint(codePointOf(command.symbol) + (value as number));
  if (command.form !== "quote") return command.symbol;
  const text = String.fromCodePoint(...(value as List).pattern.slice(0, LABEL_LENGTH).map(Number));
  return command.symbol + text + command.closer;
}
