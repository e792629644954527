import { ProgramError } from "../../../../core/errors.js";
import type { RewriteContext } from "../../../../core/golfing/index.js";
import { trialMachine } from "../../../../core/golfing/trial.js";
import type { Span } from "../../../../core/span.js";
import type { Step } from "../../../../core/trace.js";
import { withMeter } from "../../../../core/work.js";
import { Interpreter } from "../../run/interpret.js";
import type { Definition, Node, Program, Statement } from "../../syntax/tree.js";
import { freeVariablesOf } from "./script.js";
import { fromLine, infixOf } from "./tree.js";

/** Values as a trace shows them, which is in full up to 60 digits. */
type Values<Key> = ReadonlyMap<Key, string>;

/** One evaluation of an expression. */
export interface Evaluation {
  readonly value: string;
  readonly variables: Values<string>;
  /** Of everything that was evaluated in the same call. Without loops, nothing is evaluated twice there. */
  readonly results: Values<Node>;
}

interface Activation {
  readonly parameters: readonly string[];
  variables: Values<string>;
  readonly results: Map<Node, string>;
}

/** What a step with a made-up place stands for. */
type Probe = (step: Step) => void;

const NOWHERE: Span = { start: -1, end: -1 };
const ZERO: Node = { kind: "number", span: NOWHERE, text: "0" };
const MOST_STEPS = 2000;

/** Has the engine run a program, and notes what each expression gives. */
export class Recorder {
  readonly evaluations = new Map<Node, Evaluation[]>();
  private readonly probes: Probe[] = [];
  private readonly program: Program;
  private activations: Activation[] = [];
  private globals: Values<string> = new Map();

  constructor({ lines, operators }: Program) {
    this.program = { lines: lines.flatMap((line) => this.line(line)), operators };
  }

  /** A long run is cut off, and the expressions that were finished by then still count. */
  record(stdin: string, context: RewriteContext): void {
    this.globals = new Map();
    this.activations = [{ parameters: [], variables: this.globals, results: new Map() }];
    const { machine } = trialMachine(stdin, context, MOST_STEPS, (step) =>
      this.probes[step.span.start]?.(step),
    );
    try {
      withMeter(machine.meter, () => new Interpreter(machine, () => {}).run(this.program, true));
    } catch (error) {
      if (!(error instanceof ProgramError)) throw error;
    }
  }

  private place(probe: Probe): Span {
    const start = this.probes.push(probe) - 1;
    return { start, end: start };
  }

  private note(name: string, { depth, value }: Pick<Step, "depth"> & { value: string }): void {
    const activation = this.activations[depth];
    if (activation.variables.get(name) !== value)
      activation.variables = new Map(activation.variables).set(name, value);
    if (!activation.parameters.includes(name) && this.globals.get(name) !== value)
      this.globals = new Map(this.globals).set(name, value);
  }

  private noting(name: string): Span {
    return this.place((step) => this.note(name, { depth: step.depth, value: step.value() ?? "" }));
  }

  private line(line: Statement | Definition): (Statement | Definition)[] {
    const silent = (value: Node): Statement => ({ kind: "evaluation", value, prints: false });
    const mention = (text: string): Statement => silent({ kind: "variable", text, span: this.noting(text) });
    if (line.kind !== "definition")
      return [...freeVariablesOf(fromLine(line)).map(mention), this.statement(line)];
    const { parameters } = line.head;
    const span = this.place(({ depth }) => {
      this.activations[depth] = { parameters, variables: this.globals, results: new Map() };
    });
    const entry = [silent({ ...ZERO, span }), ...parameters.map(mention)];
    return [{ ...line, body: [...entry, ...line.body.map((statement) => this.statement(statement))] }];
  }

  private statement(statement: Statement): Statement {
    const value = this.node(statement.value);
    if (statement.kind === "evaluation") return { ...statement, value };
    return { ...statement, value, head: { ...statement.head, ...this.noting(statement.head.text) } };
  }

  private node(node: Node): Node {
    const span = this.place((step) => {
      const value = step.value() ?? "";
      if (node.kind === "variable") this.note(node.text, { depth: step.depth, value });
      const { variables, results } = this.activations[step.depth];
      results.set(node, value);
      const evaluations = this.evaluations.get(node) ?? [];
      this.evaluations.set(node, evaluations);
      evaluations.push({ value, variables, results });
    });
    // A tail call reports no value, so each call becomes the left side of an `|`.
    const called = (call: Node): Node => ({
      kind: "binary",
      span,
      command: infixOf("|"),
      left: call,
      right: ZERO,
    });
    switch (node.kind) {
      case "group":
      case "prefix":
      case "return":
        return { ...node, span, operand: this.node(node.operand) };
      case "binary":
        return { ...node, span, left: this.node(node.left), right: this.node(node.right) };
      case "operator":
        return called({
          ...node,
          span: NOWHERE,
          operands: node.operands.map((operand) => this.node(operand)),
        });
      case "call": {
        const operands = node.operands.map((operand) => this.node(operand));
        return called({ ...node, span: NOWHERE, callee: this.node(node.callee), operands });
      }
      default:
        return { ...node, span };
    }
  }
}
