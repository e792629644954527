import { applyEdits, type Edit } from "../../../core/edit.js";
import {
  BLANK_LINE,
  type Gap,
  Layout,
  NEW_LINE,
  NOTHING,
  NOTHING_OR_LINE,
  SPACE,
  SPACE_OR_WRAP,
} from "../../../core/editing/layout.js";
import { type Part, partsOf, shapeOf } from "./roles.js";

/** A statement a line, spaces around infix operators, and blank lines around a body in braces. */
export function format(source: string, indent: string): Edit[] {
  const parts = partsOf(source);
  const edits = layOut(source, parts, indent);
  if (edits.length === 0) return edits;
  // White space helps to decide where a pattern starts and which one fits, so the parser has the last word.
  const shape = (of: readonly Part[]): string =>
    shapeOf(of, ({ lexeme, pattern }) => lexeme.text + (pattern?.head.key ?? ""));
  return shape(partsOf(applyEdits(source, edits))) === shape(parts) ? edits : [];
}

function layOut(source: string, parts: readonly Part[], indent: string): Edit[] {
  const layout = new Layout(source, indent);
  let brackets = 0;
  parts.forEach((part, index) => {
    const { role, lexeme } = part;
    const previous = parts[index - 1];
    if (part.starts && previous) layout.gap(beforeStatement(parts, index, layout.writtenBreak(lexeme.start)));
    else if (previous)
      layout.gap((brackets > 0 && inBrackets(previous, part, layout)) || between(previous, part));
    if (role === "close" || role === "closeBody") layout.indent(-1);
    if (opensBracket(part)) layout.beginGroup();
    layout.text(lexeme);
    if (opensBracket(part) || role === "openBody") layout.indent(1);
    if (role === "close") layout.endGroup();
    brackets += Number(opensBracket(part)) - Number(role === "close");
  });
  return layout.edits();
}

function opensBracket({ role }: Part): boolean {
  return role === "openCall" || role === "openGroup";
}

function beforeStatement(parts: readonly Part[], index: number, written: Gap | undefined): Gap {
  const previous = parts[index - 1];
  if (previous.role === "openBody") return NEW_LINE;
  if (previous.role === "closeBody" || startsBody(parts, index)) return BLANK_LINE;
  const isRow = isLoneNumber(previous) && isLoneNumber(parts[index]) && !previous.scope;
  return written ?? (isRow ? SPACE_OR_WRAP : NEW_LINE);
}

function startsBody(parts: readonly Part[], index: number): boolean {
  const { starts } = parts[index];
  return starts?.kind === "definition" && parts[index + starts.head.parts.length + 1].role === "openBody";
}

function isLoneNumber({ starts }: Part): boolean {
  return starts?.kind === "evaluation" && starts.value.kind === "number";
}

/** Only here can a statement go on in another line. */
function inBrackets(previous: Part, part: Part, layout: Layout): Gap | undefined {
  if (part.isInHead || (opensBracket(previous) && part.role === "close")) return undefined;
  const written = layout.tightBreak(part.lexeme.start);
  if (opensBracket(previous) || part.role === "close") return written ?? NOTHING_OR_LINE;
  if (previous.role === "comma" || part.role === "infix") return written ?? SPACE_OR_WRAP;
  return previous.role === "infix" ? written : undefined;
}

function between(previous: Part, part: Part): Gap {
  const { role, lexeme } = part;
  const asWritten = lexeme.gap === "none" ? NOTHING : SPACE;
  if (role === "closeBody") return NEW_LINE;
  if (role === "comma" || role === "close" || role === "openCall") return NOTHING;
  if (opensBracket(previous) || previous.role === "prefix") return NOTHING;
  if (role === "symbol" && previous.role === "symbol") return asWritten;
  if (isSpaced(previous) || isSpaced(part)) return SPACE;
  return role === "symbol" || previous.role === "symbol" ? asWritten : NOTHING;
}

/** A custom operator that is plainly infix is spaced like a built-in one; other patterns are the author's design. */
function isSpaced({ role, pattern }: Part): boolean {
  if (!pattern) return role === "infix" || role === "equals" || role === "comma";
  const { parts, parameters } = pattern.head;
  return (
    parameters.length === 2 && parts[0].kind === "variable" && parts[parts.length - 1].kind === "variable"
  );
}
