import { ProgramError } from "../../../../core/errors.js";
import type { RewriteContext } from "../../../../core/golfing/index.js";
import { WrappedSource } from "../../../../core/wrapping.js";
import { parse } from "../../syntax/parse.js";
import { scan } from "../../syntax/scan.js";
import type { Program } from "../../syntax/tree.js";
import { Printer } from "./print.js";
import { areEqual, fromLine, holds, partsOf, type Tree } from "./tree.js";

/** Trees are walked by recursion, and one lexeme can add a level. */
const MOST_LEXEMES_A_LINE = 1000;

function parsed(source: string, known: Program["operators"] = []): Program | undefined {
  try {
    return parse(source, 0, known);
  } catch (error) {
    if (error instanceof ProgramError) return undefined;
    throw error;
  }
}

function hasLongLine(source: string): boolean {
  let count = 0;
  return scan(source).some(({ gap }) => {
    count = gap === "line" ? 0 : count + 1;
    return count > MOST_LEXEMES_A_LINE;
  });
}

function programOf(children: readonly Tree[]): Tree {
  return { kind: "program", text: "", children };
}

/** The variables of a line or an expression that are not its own parameters. */
export function freeVariablesOf(tree: Tree): string[] {
  const names = partsOf(tree).flatMap(({ kind, text }) => (kind === "variable" ? [text] : []));
  return [...new Set(names)].filter((name) => !tree.parameters?.includes(name));
}

/** A program between its header and footer, with what rewrites need to know about it. */
export class Script {
  /** The code alone. */
  readonly program: Tree;
  /** As the parser has it, with the header and footer. */
  readonly syntax: Program;
  /** Every part of the header and the footer, whose names must stay. */
  readonly fixedParts: readonly Tree[];
  readonly allParts: readonly Tree[];
  private readonly before: readonly Tree[];
  private readonly after: readonly Tree[];
  private readonly context: RewriteContext;
  private readonly printers = [new Printer(false), new Printer(true)];
  private readonly impureKeys = new Set<string>();

  /** Undefined unless the code is whole statements, of a size that can be walked. */
  static of(code: string, context: RewriteContext): Script | undefined {
    const source = WrappedSource.of(code, context);
    const syntax = hasLongLine(source.text) ? undefined : parsed(source.text);
    if (!syntax) return undefined;
    const [header, footer] = [source.header, source.footer].map((part) => parsed(part, syntax.operators));
    if (!header || !footer) return undefined;
    return new Script(syntax, header.lines.length, syntax.lines.length - footer.lines.length, context);
  }

  private constructor(syntax: Program, start: number, end: number, context: RewriteContext) {
    const lines = syntax.lines.map(fromLine);
    this.syntax = syntax;
    this.context = context;
    this.before = lines.slice(0, start);
    this.program = programOf(lines.slice(start, end));
    this.after = lines.slice(end);
    this.fixedParts = [...this.before, ...this.after].flatMap(partsOf);
    this.allParts = lines.flatMap(partsOf);
    const definitions = lines.filter(({ kind }) => kind === "definition");
    for (let count = -1; count < this.impureKeys.size; ) {
      count = this.impureKeys.size;
      for (const definition of definitions)
        if (!this.hasPureBody(definition)) this.impureKeys.add(definition.text);
    }
  }

  /** The shortest code for a program, checked by parsing it again. Undefined if the printer finds none. */
  spell(program: Tree): string | undefined {
    const whole = programOf([...this.before, ...program.children, ...this.after]);
    for (const printer of this.printers) {
      const { text } = printer.print(program);
      const lines = parsed(WrappedSource.of(text, this.context).text)?.lines;
      if (lines && areEqual(programOf(lines.map(fromLine)), whole)) return text;
    }
    return undefined;
  }

  /** The same for a program in which some names stand for code. */
  respell(program: Tree): string | undefined {
    const script = Script.of(new Printer(true).print(program).text, this.context);
    return script?.spell(script.program);
  }

  /** Whether this part itself, apart from its operands, may print, assign or leave the body. */
  hasEffect({ kind, text }: Tree): boolean {
    return kind === "call"
      ? this.impureKeys.has(text)
      : ["return", "application", "assignment"].includes(kind);
  }

  isPure(tree: Tree): boolean {
    return !partsOf(tree).some((part) => this.hasEffect(part));
  }

  /** The lines that run at the top level, with the header's and the footer's. */
  statementsOf(program: Tree): Tree[] {
    return [...this.before, ...program.children, ...this.after].filter(({ kind }) => kind !== "definition");
  }

  /** For each of `statementsOf`, the variables that it reads from the input. */
  readsOf(program: Tree): string[][] {
    const set = new Set<string>();
    return this.statementsOf(program).map((statement) => {
      const reads = freeVariablesOf(statement).filter((name) => !set.has(name));
      for (const name of reads) set.add(name);
      if (statement.kind === "assignment") set.add(statement.text);
      return reads;
    });
  }

  /** Whether a changed program reads the same variables in the same order, and in time for the bodies that use them. */
  readsAlike(changed: Tree): boolean {
    const usesGlobals = this.allParts.some(
      (part) => part.kind === "definition" && (freeVariablesOf(part).length > 0 || holds(part, "assignment")),
    );
    const [before, after] = [this.program, changed].map((program) => {
      const reads = this.readsOf(program);
      return usesGlobals ? reads.map((names) => names.join("")).join() : reads.flat().join();
    });
    return before === after;
  }

  private hasPureBody({ children, parameters }: Tree): boolean {
    const prints = children.slice(0, -1).some((line) => line.kind !== "assignment" && !holds(line, "return"));
    const isLocal = ({ kind, text }: Tree): boolean =>
      kind === "return" || (kind === "assignment" && !!parameters?.includes(text));
    return !prints && children.flatMap(partsOf).every((part) => isLocal(part) || !this.hasEffect(part));
  }
}
