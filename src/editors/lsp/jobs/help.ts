import { type Hover, type MarkupContent, MarkupKind, type Position } from "vscode-languageserver";
import { visible } from "../../../core/preview.js";
import { type CommandHelp, listCommands, type OverloadHelp } from "../../../tools/doc.js";
import { inlineCode } from "../../../tools/markdown.js";
import { tokenize } from "../../../tools/tokenize.js";
import { nameAt } from "./names.js";
import type { Program } from "./program.js";

/** Writes for a client that shows Markdown, or for one that does not. */
interface Pen {
  code(text: string): string;
  prose(text: string): string;
}

const PENS: Readonly<Record<MarkupKind, Pen>> = {
  markdown: {
    code: (text) => inlineCode(visible(text)),
    prose: (text) => text.replace(/[\\`*_[\]<>&~|$]/g, "\\$&"),
  },
  plaintext: { code: visible, prose: (text) => text },
};

function overloadLine({ operands, summary, example }: OverloadHelp, { code, prose }: Pen): string {
  const types = operands.length > 0 ? `${prose(operands.join(", "))}: ` : "";
  const input = example.input ? ` on ${code(example.input)}` : "";
  const output = example.output.trimEnd();
  return `- ${types}${prose(summary)}; ${code(example.expression ?? example.code)}${input}${output && ` → ${code(output)}`}`;
}

export function commandHelp(help: CommandHelp, kind: MarkupKind): MarkupContent {
  const pen = PENS[kind];
  const { symbol, name, overloads, difference } = help;
  const paragraphs = [
    `${pen.code(symbol)} ${pen.prose(name)}`,
    overloads.map((overload) => overloadLine(overload, pen)).join("\n"),
    difference && `Under ${pen.code("--original")}, it ${pen.prose(difference)}.`,
  ];
  return { kind, value: paragraphs.filter(Boolean).join("\n\n") };
}

export function hover(
  program: Program,
  { position, kind = MarkupKind.PlainText }: { position: Position; kind?: MarkupKind },
): Hover | null {
  const { code, options } = program;
  const offset = program.offsetAt(position);
  const pen = PENS[kind];
  const name = nameAt(program, position);
  if (name && offset < program.offsetAt(name.range.end)) {
    const value = `${name.kind} ${pen.code(name.text)}`;
    return { contents: { kind, value }, range: name.range };
  }
  const token = tokenize(code, options).find(({ start, end }) => start <= offset && offset < end);
  if (!token) return null;
  const range = program.rangeOf(token);
  if (token.value !== undefined) return { contents: { kind, value: `the number ${token.value}` }, range };
  const help = listCommands(options).find(({ symbol }) => symbol === token.symbol);
  return help ? { contents: commandHelp(help, kind), range } : null;
}
