import { listInWords, whatItTakes } from "../../../core/commands.js";
import { applyEdits, type Edit, type Fix, inserting } from "../../../core/edit.js";
import { type Hint, withHint } from "../../../core/hints.js";
import type { Warning } from "../../../core/language.js";
import { pasteFix, pasteHint } from "../../../core/source.js";
import type { Span } from "../../../core/span.js";
import { describeType, whatItNeeds } from "../commands/dispatch.js";
import { commands } from "../commands/index.js";
import { IMPLIED_INPUT } from "../syntax/hints.js";
import { parseSource } from "../syntax/parse.js";
import { scan } from "../syntax/scan.js";
import { type Node, prefixOrder } from "../syntax/tree.js";
import type { Value } from "../values/value.js";
import { inferMismatches } from "./infer.js";

/** Characters of mathematics that look like instructions, and are numbers. */
const LOOKALIKES: ReadonlyMap<string, string> = new Map([
  ["\u2211", "Σ"],
  ["\u2223", "|"],
  ["\u2217", "*"],
]);

/** Longer runs of digits are not worth a fix. */
const MAX_DIGITS = 30;

function problemAt(
  node: Node,
  source: string,
  rejected: readonly Value[] | undefined,
): Omit<Warning, "span"> | undefined {
  const { command, applied, value, start, operands } = node;
  if (command.form === "meta" && applied && !command.uses[applied.command.arity]) {
    return { message: `${command.symbol} cannot apply ${applied.command.symbol}: ${whatItNeeds(command)}` };
  }
  if (rejected) {
    const message = `no overload of ${command.symbol} takes ${listInWords(rejected.map(describeType), "and")}`;
    const isCutShort = operands.some((operand) => operand.start === operand.end);
    return {
      message: withHint(message, isCutShort ? IMPLIED_INPUT : undefined),
      expected: whatItTakes(command),
    };
  }
  const hint = command.form === "numeral" ? pasteHint(source[start]) : undefined;
  return hint
    ? { message: `this character is the number ${value}; ${hint}`, fix: pasteFix(source, start) }
    : undefined;
}

export function warnings(source: string): Warning[] {
  const nodes = [...prefixOrder(parseSource(source))];
  const mismatches = inferMismatches(nodes);
  const found: Warning[] = [];
  for (const node of nodes) {
    const problem = problemAt(node, source, mismatches.get(node));
    if (problem) found.push({ span: { start: node.start, end: node.end }, ...problem });
  }
  const { ignored } = scan(source);
  if (ignored) {
    const hint = whyIgnored(source, nodes, ignored);
    const message = withHint(
      "this code is ignored: a program is one expression, and it has ended",
      hint?.text,
    );
    found.push({ span: ignored, message, fix: hint?.fix });
  }
  return found;
}

/** The first guess whose fix makes the source exactly one expression. */
function whyIgnored(source: string, nodes: readonly Node[], ignored: Span): Hint | undefined {
  const guesses: readonly (readonly [text: string, fix: Fix | undefined])[] = [
    ["a character that looks like an instruction is a number", lookalikeFix(source, nodes)],
    ["each digit is a number of its own, and a larger number is one character", digitsFix(source)],
    ["an instruction comes before its operands", prefixFix(source, nodes, ignored)],
    [
      ", evaluates two expressions in turn",
      nodes.length > 1 ? inserting("Put , in front", nodes[0].start, ",") : undefined,
    ],
  ];
  const [text, fix] = guesses.find(([, each]) => each && isWhole(applyEdits(source, each.edits))) ?? [];
  if (text !== undefined) return { text, fix };
  return /^\.\d/.test(source.slice(ignored.start))
    ? { text: "there are no decimals: /32 is 1.5" }
    : undefined;
}

function isWhole(source: string): boolean {
  const { lexemes, missingOperands, ignored } = scan(source);
  return !ignored && missingOperands === 0 && lexemes.every(({ command }) => command);
}

function fixOf(title: string, edits: readonly Edit[]): Fix | undefined {
  return edits.length > 0 ? { title, edits } : undefined;
}

function lookalikeFix(source: string, nodes: readonly Node[]): Fix | undefined {
  const edits = nodes.flatMap(({ start, end }) => {
    const text = LOOKALIKES.get(source.slice(start, end));
    return text === undefined ? [] : [{ start, end, text }];
  });
  return fixOf("Write the instruction", edits);
}

function digitsFix(source: string): Fix | undefined {
  const spell = commands.find(({ spellInteger }) => spellInteger)?.spellInteger;
  if (!spell || source.includes("{")) return undefined;
  const runs = source.matchAll(new RegExp(`(?<!\\d)[1-9]\\d{1,${MAX_DIGITS}}(?!\\d)`, "g"));
  const edits = Array.from(runs, ({ 0: digits, index }) => ({
    start: index,
    end: index + digits.length,
    text: spell(BigInt(digits)),
  }));
  return fixOf("Write each run of digits as one number", edits);
}

function prefixFix(source: string, nodes: readonly Node[], { start }: Span): Fix | undefined {
  const [next] = scan(source.slice(start)).lexemes;
  const last = nodes[nodes.length - 1];
  if (next.command?.arity !== 2 || next.command.form !== "strict") return undefined;
  const { symbol } = next.command;
  return fixOf(`Put ${symbol} first`, [
    { start: last.start, end: last.start, text: symbol },
    { start, end: start + symbol.length, text: "" },
  ]);
}
