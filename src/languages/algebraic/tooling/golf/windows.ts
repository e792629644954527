import { bytesOf } from "../../../../core/golfing/bytes.js";
import { type Cell, FAILED, UNKNOWN } from "../../../../core/golfing/cells.js";
import { cutsOf, isWorthWidening, KEPT_BYTES, spread } from "../../../../core/golfing/cuts.js";
import type { Leaf, Puzzle, State, Task, Window } from "../../../../core/golfing/expression-space.js";
import type { Node } from "../../syntax/tree.js";
import { NumberAlgebra } from "./algebra.js";
import { leastPrecedenceAt, Printer } from "./print.js";
import { type Evaluation, Recorder } from "./record.js";
import { freeVariablesOf, Script } from "./script.js";
import { atom, holds, isBinary, partsOf, replaced, type Tree } from "./tree.js";

/** What a trace shows in full. */
const LONGEST_DIGITS = 60;
const BRACKETS_BYTES = 2;
const MOST_RECORDED_CASES = 24;
const printer = new Printer(false);

/** An expression with what its place asks of it. */
interface Site {
  readonly tree: Tree;
  readonly leastPrecedence: number;
  /** Whether all that matters is if it is zero. */
  readonly isTest: boolean;
  /** The variables that are read from the input because it names them, in order. */
  readonly reads: readonly string[];
  /** Those that it must not name, since they are still to be read. */
  readonly unread: readonly string[];
}

function sizeOf(tree: Tree): number {
  return bytesOf(printer.print(tree).text);
}

function isCall({ kind }: Tree): boolean {
  return kind === "call" || kind === "application";
}

function sitesIn(statement: Tree, isDropped: boolean, reads: readonly string[]): Site[] {
  const sites: Site[] = [];
  let unread = reads;
  const visit = (tree: Tree, leastPrecedence: number, isTest: boolean): void => {
    const before = unread;
    if (tree.kind === "variable") unread = unread.filter((name) => name !== tree.text);
    for (const [index, child] of tree.children.entries()) {
      const isChildTest = isBinary(tree, "&", "|") && (isTest || (tree.text === "&" && index === 0));
      visit(child, leastPrecedenceAt(tree, index), isChildTest);
    }
    if (tree.origin && !holds(tree, "return"))
      sites.push({
        tree,
        leastPrecedence,
        isTest,
        reads: before.filter((name) => !unread.includes(name)),
        unread,
      });
  };
  visit(statement, 0, isDropped);
  return sites;
}

function sitesOf(script: Script): Site[] {
  const { program } = script;
  const [statements, reads] = [script.statementsOf(program), script.readsOf(program)];
  return program.children.flatMap((line) => {
    if (line.kind !== "definition") return sitesIn(line, false, reads[statements.indexOf(line)]);
    const last = line.children.length - 1;
    return line.children.flatMap((statement, index) =>
      sitesIn(statement, index < last && holds(statement, "return"), []),
    );
  });
}

/** One window: a site, with some of its subexpressions kept as they are. */
class Frame implements Window {
  readonly key: string;
  readonly bytes: number;
  private readonly script: Script;
  private readonly site: Site;
  private readonly kept: readonly Tree[];
  private readonly hints: readonly string[] | undefined;
  private readonly names: readonly string[];
  /** By sample: the result, then the variables, then what is kept. Empty where there is no value. */
  private readonly rows: readonly string[][];

  constructor(
    script: Script,
    site: Site,
    kept: readonly Tree[],
    evaluations: readonly Evaluation[],
    isNarrow: boolean,
  ) {
    const { tree, isTest, unread, leastPrecedence } = site;
    this.script = script;
    this.site = site;
    this.kept = kept;
    this.hints = isNarrow
      ? partsOf(tree).flatMap(({ kind, text }) => (kind === "number" ? [text] : []))
      : undefined;
    const visible = [...(evaluations[0]?.variables.keys() ?? [])].filter((name) => !unread.includes(name));
    this.names = [...new Set([...freeVariablesOf(tree), ...visible])];
    const rows = spread(evaluations).map(({ value, variables, results }) => [
      isTest ? `${Number(value !== "0")}` : value,
      ...this.names.map((name) => variables.get(name) ?? ""),
      ...kept.map(({ origin }) => results.get(origin as Node) ?? ""),
    ]);
    const whole = rows.filter(
      (row) => /^[-\d.]+$/.test(row[0]) && !row.some((text) => /…|digits>/.test(text)),
    );
    this.rows = [...new Map(whole.map((row) => [row.join(), row])).values()];
    const printed = printer.print(tree);
    const saved = kept.reduce((sum, part) => sum + sizeOf(part) - KEPT_BYTES, 0);
    const bytes = bytesOf(printed.text) + (printed.precedence < leastPrecedence ? BRACKETS_BYTES : 0) - saved;
    this.bytes = this.rows.length > 0 ? bytes : 0;
    const texts = [tree, ...kept].map((part) => printer.print(part).text);
    this.key = JSON.stringify([texts, isNarrow, leastPrecedence, isTest, site.reads, this.names, this.rows]);
  }

  open(): Puzzle {
    const { script, site, rows } = this;
    const algebra = new NumberAlgebra(LONGEST_DIGITS, { hints: this.hints });
    const columnOf = (index: number): Cell[] => rows.map((row) => algebra.calculator.read(row[index]));
    const wanted = columnOf(0);
    const operands = [...this.names.map((name) => atom("variable", name)), ...this.kept];
    const events = this.eventsOf(site.tree);
    const leaves = operands.map((operand, index) => {
      const printed = printer.print(operand);
      const bytes =
        operand.children.length > 0 || operand.kind !== "variable" ? KEPT_BYTES : bytesOf(printed.text);
      return { text: printed.text, bytes, sort: algebra.sorts.of(printed), cells: columnOf(index + 1) };
    });
    /** Where an operand leads, if it may come now: reads and effects must keep their order. */
    const stateAfter = (operand: Tree, state: State): State | undefined => {
      const places = this.eventsOf(operand).map((event) => events.indexOf(event));
      const fresh = places.filter((place) => place >= state || typeof events[place] !== "string");
      return fresh.every((place, index) => place === state + index) ? state + fresh.length : undefined;
    };
    const total = sizeOf(script.program);
    return {
      algebra,
      samples: rows.map((row) => ({ size: row.join("").length, answer: row[0] })),
      goals: [
        {
          sorts: algebra.sorts.from(site.leastPrecedence),
          cells: wanted.map((cell) => (site.isTest && cell !== 0 ? UNKNOWN : cell)),
          accepts: (cell, sample) =>
            cell !== FAILED && (site.isTest ? Number(cell !== 0) : cell) === wanted[sample],
        },
      ],
      finalState: events.length > 0 ? events.length : undefined,
      overheadBytes: total - this.bytes,
      maxBytes: this.bytes - 1,
      mayLoop: true,
      leaves: (state): Leaf[] =>
        leaves.flatMap((leaf, index) => {
          const to = stateAfter(operands[index], state);
          return to === undefined ? [] : [{ ...leaf, to }];
        }),
      programs: (expression) =>
        [script.respell(replaced(script.program, site.tree, atom("variable", `(${expression})`)))].flatMap(
          (program) => (program !== undefined && bytesOf(program) < total ? [program] : []),
        ),
    };
  }

  /** The reads in a part, then its calls with effects. One read alone has no order to keep. */
  private eventsOf(part: Tree): (string | Tree)[] {
    const { reads } = this.site;
    const names = reads.length > 1 ? freeVariablesOf(part).filter((name) => reads.includes(name)) : [];
    const effectful = this.kept.filter((kept) => !this.script.isPure(kept) && partsOf(part).includes(kept));
    return [...names, ...effectful];
  }
}

export function* windows(code: string, task: Task): Generator<Window | undefined> {
  const script = Script.of(code, task);
  if (!script) return;
  const recorder = new Recorder(script.syntax);
  for (const { stdin } of spread(task.cases, MOST_RECORDED_CASES)) {
    recorder.record(stdin, task);
    yield undefined;
  }
  for (const site of sitesOf(script)) {
    const evaluations = recorder.evaluations.get(site.tree.origin as Node) ?? [];
    const cuts = cutsOf(site.tree, {
      childrenOf: ({ children }) => children,
      sizeOf,
      isOpaque: isCall,
      mustStay: (tree) => script.hasEffect(tree),
    });
    for (const kept of cuts) {
      const frame = new Frame(script, site, kept, evaluations, true);
      if (frame.bytes > 1) yield frame;
      if (isWorthWidening(frame.bytes, kept.length)) yield new Frame(script, site, kept, evaluations, false);
    }
    yield undefined;
  }
}
