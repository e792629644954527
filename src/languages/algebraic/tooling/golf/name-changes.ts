import type { Change } from "./change.js";
import { freeVariablesOf, type Script } from "./script.js";
import {
  atom,
  binary,
  holds,
  isPattern,
  mapped,
  OPERAND,
  partsOf,
  substituted,
  type Tree,
  withChildren,
} from "./tree.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const CAPITALS = "FGHIJKLMNOPQRSTUVWXYZABCDE";
const SYMBOLS = "~!@^?:;_#<>[]`'\"\\";

function mentions({ kind, text, parameters }: Tree, name: string): boolean {
  return (kind !== "number" && text === name) || (parameters?.includes(name) ?? false);
}

function isCallOf({ kind, text }: Tree, key: string): boolean {
  return kind === "call" && text === key;
}

function without(program: Tree, line: Tree): Tree {
  return withChildren(
    program,
    program.children.filter((other) => other !== line),
  );
}

function renamed(program: Tree, name: string, fresh: string): Tree {
  return mapped(program, (part) => ({
    ...part,
    text: part.text === name ? fresh : part.text,
    parameters: part.parameters?.map((parameter) => (parameter === name ? fresh : parameter)),
  }));
}

/** The shortest keys for so many operands that nothing else uses: as an operator, and as a function. */
function freshKeys(arity: number, { allParts }: Script): string[] {
  const keys = allParts.flatMap(({ kind, text }) =>
    ["definition", "call", "function"].includes(kind) ? [text] : [],
  );
  const symbol = [...SYMBOLS].find((candidate) => !keys.some((key) => key.includes(candidate)));
  const name = [...CAPITALS].find((candidate) => !keys.includes(candidate));
  const infix = Array.from({ length: arity }, () => OPERAND).join(symbol);
  const patterns = arity > 1 ? [infix] : [`${symbol}${infix}`, `${infix}${symbol}`];
  return [...(symbol ? new Set(patterns) : []), ...(name ? [name] : [])];
}

/** Whether a definition can change its form: it is the only one of its key, and is only ever called in the code. */
function isOnlyCalled(definition: Tree, { allParts, fixedParts }: Script): boolean {
  const { text, parameters = [] } = definition;
  const isPlainUse = (part: Tree): boolean =>
    part === definition || (part.kind === "call" && part.children.length === parameters.length);
  return (
    !fixedParts.some((part) => part.text === text) &&
    allParts.every((part) => part.text !== text || isPlainUse(part))
  );
}

function* inlinedCalls(definition: Tree, script: Script): Generator<Change> {
  const { text, children, parameters = [] } = definition;
  const [body] = children;
  const isExpression = children.length === 1 && !holds(body, "return") && body.kind !== "assignment";
  if (!isExpression || holds(body, "call", text)) return;
  const { allParts, program } = script;
  const calls = allParts.filter((part) => isCallOf(part, text));
  const globals = freeVariablesOf(definition);
  const isShadowed = allParts.some((part) => globals.some((name) => part.parameters?.includes(name)));
  const expanded = (call: Tree): Tree =>
    substituted(body, new Map(parameters.map((name, index) => [name, call.children[index]])));
  yield {
    isSure: !isShadowed && calls.every((call) => script.isPure(call)),
    make: () =>
      mapped(without(program, definition), (part) => (isCallOf(part, text) ? expanded(part) : part)),
  };
}

/** A parameter is not needed if nothing uses it, or if it is one value all the way down. */
function* withFewerParameters(definition: Tree, { program }: Script): Generator<Change> {
  const { text, parameters = [] } = definition;
  const rest = without(program, definition);
  const [outer] = partsOf(rest).filter((part) => isCallOf(part, text));
  for (const [index, name] of outer ? parameters.entries() : []) {
    const given = outer.children[index];
    const key = isPattern(text) ? shorterPattern(text, parameters.length) : text;
    const body = definition.children.map((line) => substituted(line, new Map([[name, given]])));
    const changed = {
      ...withChildren(definition, body),
      text: key,
      parameters: parameters.toSpliced(index, 1),
    };
    const withoutOperand = (part: Tree): Tree =>
      isCallOf(part, text) ? { kind: "call", text: key, children: part.children.toSpliced(index, 1) } : part;
    const make = (line: (statement: Tree) => Tree) => (): Tree =>
      mapped(
        withChildren(
          program,
          program.children.map((old) => (old === definition ? changed : line(old))),
        ),
        withoutOperand,
      );
    yield { isSure: false, make: make((statement) => statement) };
    // Only the top level reads a variable, so it may have to be named there still.
    for (const reader of given.kind === "variable" ? ["&", "+"] : []) {
      const mention = reader === "&" ? given : binary(atom("number", "0"), "*", given);
      const isCaller = (statement: Tree): boolean =>
        statement.kind !== "definition" &&
        statement.kind !== "assignment" &&
        partsOf(statement).includes(outer);
      yield {
        isSure: false,
        make: make((statement) => (isCaller(statement) ? binary(mention, reader, statement) : statement)),
      };
    }
  }
}

/** With the same symbols, and one operand less. */
function shorterPattern(key: string, arity: number): string {
  return arity > 2 ? key.slice(key.indexOf(OPERAND, 1)) : key.replace(OPERAND, "");
}

function* definitionChanges(definition: Tree, script: Script): Generator<Change> {
  const { program, allParts, fixedParts } = script;
  const { text, parameters = [] } = definition;
  const own = partsOf(definition);
  if (allParts.every((part) => part.text !== text || own.includes(part)))
    yield { isSure: true, make: () => without(program, definition) };
  const isFree = isOnlyCalled(definition, script);
  if (isFree) yield* inlinedCalls(definition, script);
  if (fixedParts.some((part) => part.text === text)) return;
  for (const key of freshKeys(parameters.length, script)) {
    if (isFree || !(isPattern(key) || isPattern(text)))
      yield { isSure: true, make: () => renamed(program, text, key) };
  }
  if (isFree) yield* withFewerParameters(definition, script);
}

/** Puts an assignment's value in the place of its variable, in the statements after it and in the bodies. */
function inlinedAssignment(lines: readonly Tree[], index: number): Tree[] {
  const values = new Map([[lines[index].text, lines[index].children[0]]]);
  const changed = lines.map((line, at) =>
    at > index || line.kind === "definition" ? substituted(line, values) : line,
  );
  return changed.toSpliced(index, 1);
}

function* assignmentChanges(script: Script): Generator<Change> {
  const { program, allParts, fixedParts } = script;
  const isAssigned = (name: string, but?: Tree): boolean =>
    allParts.some((part) => part !== but && part.kind === "assignment" && part.text === name);
  for (const [index, line] of program.children.entries()) {
    if (line.kind === "assignment") {
      const { text, children } = line;
      const isElsewhere = [
        ...program.children.filter((other, at) => at <= index || other.kind === "definition"),
        ...fixedParts,
      ].some((other) => freeVariablesOf(other).includes(text));
      const isSteady =
        !holds(line, "call") &&
        script.isPure(children[0]) &&
        !freeVariablesOf(line).some((name) => isAssigned(name));
      const make = (): Tree => withChildren(program, inlinedAssignment(program.children, index));
      yield { isSure: isSteady && !isElsewhere && !isAssigned(text, line), make };
    }
    for (const [at, statement] of line.kind === "definition" ? line.children.slice(0, -1).entries() : []) {
      if (statement.kind !== "assignment") continue;
      const body = withChildren(line, inlinedAssignment(line.children, at));
      yield { isSure: false, make: () => withChildren(program, program.children.with(index, body)) };
    }
  }
}

function* variableChanges({ program, allParts, fixedParts }: Script): Generator<Change> {
  const fresh = [...LETTERS].find(
    (letter) => !allParts.some((part) => part.kind !== "call" && mentions(part, letter)),
  );
  const names = partsOf(program).flatMap(({ kind, text, parameters }) =>
    kind === "variable" || kind === "assignment" ? [text] : (parameters ?? []),
  );
  for (const name of fresh ? new Set(names) : []) {
    if (!LETTERS.includes(name) && !fixedParts.some((part) => mentions(part, name)))
      yield { isSure: true, make: () => renamed(program, name, fresh as string) };
  }
}

/** Changes to definitions, assignments and their names. */
export function* nameChanges(script: Script): Generator<Change> {
  yield* assignmentChanges(script);
  for (const line of script.program.children)
    if (line.kind === "definition") yield* definitionChanges(line, script);
  yield* variableChanges(script);
}
