import { effectsOf } from "../../../../core/commands.js";
import { Halt, ProgramError } from "../../../../core/errors.js";
import { bytesOf } from "../../../../core/golfing/bytes.js";
import { type Cell, FAILED, UNKNOWN } from "../../../../core/golfing/cells.js";
import { cutsOf, isWorthWidening, KEPT_BYTES, spread } from "../../../../core/golfing/cuts.js";
import {
  type Goal,
  type Leaf,
  type Puzzle,
  START,
  type Task,
  type Window,
} from "../../../../core/golfing/expression-space.js";
import { trialMachine } from "../../../../core/golfing/trial.js";
import { withMeter } from "../../../../core/work.js";
import { Interpreter } from "../../run/interpret.js";
import { manualSymbols } from "../../syntax/symbols.js";
import { type Node, prefixOrder } from "../../syntax/tree.js";
import { List } from "../../values/list.js";
import { isTrue, type Value } from "../../values/value.js";
import { type Listing, NARROW, ValueAlgebra, WIDE } from "./algebra.js";
import { boundsFor } from "./approach.js";
import { type Outcome, type Piece, type Place, positionOf, Reading, readers, runPiece } from "./pieces.js";
import { Script } from "./script.js";
import { MIXED, sortsOf, TYPES, typeOf } from "./sorts.js";
import { textOf } from "./spelling.js";

const RECORDED_STEPS = 3000;
const PIECE_STEPS = 20_000;
const MOST_RECORDED_CASES = 24;
const MOST_PLACES = 40;
/** Windows are walked by recursion. */
const MOST_NODES = 400;
const LONGEST_HINT = 8;

/** How much of an expression's value its place makes use of. */
type Use = "value" | "truth" | "nothing";

function usesOf({ root }: Script): Map<Node, Use> {
  const uses = new Map<Node, Use>([[root, "value"]]);
  for (const node of prefixOrder(root)) {
    const { command, operands } = node;
    const own = uses.get(node) as Use;
    const useOf = (index: number): Use => {
      if (command.form === "sequence") return index === 0 ? "nothing" : own;
      if (command.form === "branch") return index === 0 ? "truth" : own;
      if (command.form !== "loop") return command.form === "prelude" ? own : "value";
      return ![0, 1].some(command.endsAt) ? "nothing" : own === "value" ? own : "truth";
    };
    for (const [index, operand] of operands.entries()) uses.set(operand, useOf(index));
  }
  return uses;
}

/** Adds to `starts`, by the offset of each command without operands, where the input stood when that began. */
function record(script: Script, stdin: string, task: Task, starts: Map<number, Place[]>): void {
  let position = 0;
  const seen = new Set<string>();
  const { machine } = trialMachine(stdin, task, RECORDED_STEPS, ({ span, isBuilt }) => {
    const key = `${span.start} ${position}`;
    if (!isBuilt && !seen.has(key)) {
      seen.add(key);
      starts.set(span.start, starts.get(span.start) ?? []);
      starts.get(span.start)?.push({ stdin, position });
    }
    position = positionOf(machine.input, stdin);
  });
  machine.input.chunk = stdin;
  try {
    withMeter(machine.meter, () => new Interpreter(machine).run(script.source.text));
  } catch (thrown) {
    if (!(thrown instanceof Halt || thrown instanceof ProgramError)) throw thrown;
  }
}

function firstLeafOf(node: Node): Node {
  return node.operands.length > 0 ? firstLeafOf(node.operands[0]) : node;
}

function isOpaque({ command, applied }: Node): boolean {
  return [command, applied?.command].some(
    (each) =>
      each &&
      (each.form === "loop" || effectsOf(each).some((effect) => effect === "eval" || effect === "shell")),
  );
}

function hintsIn(root: Node): (number | string)[] {
  return [...prefixOrder(root)].flatMap(({ value }): (number | string)[] => {
    if (typeof value === "number") return [value];
    const text = value instanceof List && value.length <= LONGEST_HINT ? textOf(value) : undefined;
    return text === undefined ? [] : [text];
  });
}

/** An expression, with each place in the input where it was evaluated and what it did there. */
interface Site {
  readonly script: Script;
  readonly node: Node;
  readonly use: Use;
  readonly places: readonly Place[];
  readonly outcomes: readonly Outcome[];
}

function goalOf({ script, node, use }: Site, present: Leaf, { cells }: ValueAlgebra): Goal {
  const type = typeOf(present.sort) as number;
  const mayBeOpen = script.isLast(node);
  if (use === "value")
    return {
      sorts: sortsOf([type], mayBeOpen),
      cells: present.cells,
      accepts: (cell, sample) => cell === present.cells[sample],
    };
  const effectOf = (cell: Cell): string => {
    const printed = cells.printedOf(cell);
    const result = printed ? printed.cell : cell;
    const truth = result === FAILED ? "ends" : use === "truth" && isTrue(cells.datumOf(result) as Value);
    return `${truth} ${printed?.text ?? ""}`;
  };
  const wanted = present.cells.map(effectOf);
  return {
    sorts: sortsOf(present.cells.some((cell) => cells.printedOf(cell)) ? [MIXED] : TYPES, mayBeOpen),
    cells: wanted.map(() => UNKNOWN),
    accepts: (cell, sample) => cell !== FAILED && effectOf(cell) === wanted[sample],
  };
}

function puzzleOf(
  site: Site,
  kept: readonly Node[],
  bytes: number,
  listing: Listing,
  task: Task,
): Puzzle | undefined {
  const { script, node, use, places, outcomes } = site;
  const { original } = task;
  const isLast = script.isLast(node);
  const outputs = outcomes.map(({ printed }) => [printed]);
  const bounds = { ...boundsFor(task.cases), hasFineFractions: true };
  const algebra = new ValueAlgebra({
    original,
    bounds,
    outputs,
    isLast,
    listing,
    hints: hintsIn(node),
  });
  const reading = new Reading(places, algebra.cells, original);
  const pieceOf = (part: Node): Piece => ({
    text: script.textOf(part),
    bytes: KEPT_BYTES,
    steps: PIECE_STEPS,
  });
  const present = reading.leaf(pieceOf(node), START);
  if (!present) return undefined;
  const isReading = [...prefixOrder(node)].some(({ command }) => command.reads);
  const implied = isLast ? [{ text: "", bytes: 0, implies: manualSymbols.implied.symbol }] : [];
  const pieces = [...kept.map(pieceOf), ...(isReading ? [...implied, ...readers(original, false)] : [])];
  const total = bytesOf(script.source.code);
  const answerOf = ({ value, printed }: Outcome, sample: number): string =>
    printed + (use === "value" ? present.cells[sample] : Number(use === "truth" && isTrue(value ?? null)));
  return {
    algebra,
    samples: outcomes.map((outcome, sample) => ({
      size: places[sample].stdin.length,
      answer: answerOf(outcome, sample),
    })),
    goals: [goalOf(site, present, algebra)],
    finalState: node === script.root ? undefined : present.to,
    overheadBytes: total - bytes,
    maxBytes: bytes - 1,
    mayLoop: true,
    leaves: (state) => reading.leaves(pieces, state),
    programs: (expression) =>
      [script.replaced(node, expression)].filter((program) => bytesOf(program) < total),
  };
}

export function* windows(code: string, task: Task): Generator<Window | undefined> {
  const script = Script.of(code, task);
  if (!script) return;
  const starts = new Map<number, Place[]>();
  for (const { stdin } of spread(task.cases, MOST_RECORDED_CASES)) {
    record(script, stdin, task, starts);
    yield undefined;
  }
  const uses = usesOf(script);
  const sizeOf = (node: Node): number => bytesOf(script.textOf(node));
  for (const node of script.nodes.filter(({ size }) => size <= MOST_NODES)) {
    const text = script.textOf(node);
    const all = spread(starts.get(firstLeafOf(node).start) ?? [], script.isPure(node) ? 1 : MOST_PLACES);
    const runs = all.flatMap((place) => {
      const outcome = runPiece(text, place, task.original, PIECE_STEPS);
      return outcome && (outcome.value !== undefined || outcome.printed !== "") ? [{ place, outcome }] : [];
    });
    const [places, outcomes] = [runs.map(({ place }) => place), runs.map(({ outcome }) => outcome)];
    const site = { script, node, use: uses.get(node) as Use, places, outcomes };
    const cuts = cutsOf(node, {
      childrenOf: ({ operands }) => operands,
      sizeOf,
      isOpaque,
      mustStay: () => false,
    });
    for (const kept of runs.length > 0 ? cuts : []) {
      const bytes = kept.reduce((sum, part) => sum - sizeOf(part) + KEPT_BYTES, sizeOf(node));
      const texts = [node, ...kept].map((part) => script.textOf(part));
      const key = JSON.stringify([
        texts,
        site.use,
        script.isLast(node),
        places.map(({ position }) => position),
      ]);
      if (bytes > 1) yield { key, bytes, open: () => puzzleOf(site, kept, bytes, NARROW, task) };
      if (isWorthWidening(bytes, kept.length))
        yield { key: `wide ${key}`, bytes, open: () => puzzleOf(site, kept, bytes, WIDE, task) };
    }
    yield undefined;
  }
}
