import { withHint } from "../../../core/hints.js";
import type { Warning } from "../../../core/language.js";
import { pasteFix, pasteHint } from "../../../core/source.js";
import { looksLikeComment, NO_COMMENTS } from "../../../stack/syntax/habits.js";
import { commandFor } from "../commands/index.js";
import { unknownCommand } from "../run/interpret.js";
import { hintAt } from "../syntax/hints.js";
import { parse } from "../syntax/parse.js";
import type { Atom, Node } from "../syntax/tree.js";
import { flowWarnings } from "./flow.js";

export function warnings(source: string, original?: boolean): Warning[] {
  const program = parse(source);
  const modes = original === undefined ? [false, true] : [original];
  const [first, second] = modes.map((mode) => flowWarnings(source, program, mode));
  const confirmed = new Set((second ?? first).map(({ span }) => span.start));
  // The other mode may only be too hard to follow, so a mistake whose remedy is clear needs no confirming.
  const found = first.filter(({ span, fix }) => fix || confirmed.has(span.start));
  findSlips(source, program, found);
  return found.sort((a, b) => a.span.start - b.span.start);
}

/** Commas between all the items of an array were meant to part them. */
function commaWarning(source: string, items: readonly Node[]): Warning | undefined {
  const commas = items.filter(
    (item, index) => index % 2 === 1 && item.kind === "command" && item.text === ",",
  );
  if (commas.length === 0 || commas.length !== (items.length - 1) / 2) return undefined;
  const edits = commas.map(({ start, end }) => ({ start, end, text: source[end] === " " ? "" : " " }));
  const [{ start, end }] = commas;
  const message = "this comma is an item of the array: spaces part items";
  return { span: { start, end }, message, fix: { title: "Remove the commas", edits } };
}

/** An unknown command in an array is only data. */
function findSlips(source: string, nodes: readonly Node[], found: Warning[], isCode = true): void {
  const commas = isCode ? undefined : commaWarning(source, nodes);
  if (commas) found.push(commas);
  for (const node of nodes) {
    if ("children" in node) findSlips(source, node.children, found, node.kind !== "array");
    else if (isCode && node.kind === "command" && !commandFor(node.text)) found.push(unknown(source, node));
    else if (isCode && looksLikeComment(source, node.start)) {
      const message = withHint(`${node.text} prints the stack, and the words after it run`, NO_COMMENTS);
      found.push({ span: { start: node.start, end: node.end }, message });
    }
  }
}

function unknown(source: string, { text, start, end }: Atom): Warning {
  const hint = hintAt(source, start, "runtime");
  return {
    span: { start, end },
    message: withHint(`${unknownCommand(text)}: ${pasteHint(text) ?? "reaching it is an error"}`, hint?.text),
    fix: hint?.fix ?? pasteFix(source, start),
  };
}
