import type { Edit } from "../../../core/edit.js";
import {
  type Gap,
  Layout,
  MARGIN,
  NEW_LINE,
  NOTHING,
  NOTHING_OR_LINE,
  NOTHING_OR_WRAP,
  SPACE,
} from "../../../core/editing/layout.js";
import { methodCommands } from "../commands/index.js";
import { parse } from "../syntax/parse.js";
import { type Lexeme, scan, withoutEscapes } from "../syntax/scan.js";
import { commandSelectors } from "../syntax/selectors.js";
import { SELF } from "../syntax/tree.js";

interface Call {
  /** Where it stands in a conditional: an `alternative` is an "or", and a `consequence` an "and". */
  readonly role: "alternative" | "consequence" | "continuation" | "body" | "other";
  /** Its argument is a name, or too short to be worth a line. */
  isLeaf: boolean;
  /** Shared by the calls of one chain. */
  readonly chain: { alternatives: number; bodies: number };
}

/**
 * Bodies get lines of their own, except for a lone definition inside other code. A chain that is too long breaks
 * before its "or"s, then before its "and"s, and then in its arguments. The author's line breaks stay. Texts are
 * spelled from the tree, so white space means nothing in them either.
 */
export function format(source: string, indent: string): Edit[] {
  parse(source);
  const lexemes = scan(source).lexemes.filter(({ start, end }) => end > start);
  const calls = callsAt(source, lexemes);
  const layout = new Layout(source, indent);
  const open: Call[] = [];
  let call: Call | undefined;
  let previous: Lexeme | undefined;

  function gapBefore({ kind, start }: Lexeme): Gap {
    const written = layout.writtenBreak(start);
    if (kind === "comment" || previous?.kind === "comment") return written ?? SPACE;
    if (previous && source[previous.end - 1] === "\n") return MARGIN;
    if (kind === "close" || previous?.kind === "open") {
      const { role, isLeaf, chain } = open[open.length - 1];
      if (kind === "close" && previous?.kind === "open") return NOTHING;
      if (written || (role === "body" && (open.length === 1 || chain.bodies > 1))) return NEW_LINE;
      return isLeaf ? NOTHING : NOTHING_OR_LINE;
    }
    // Without the space, a comment would start.
    if (kind === "method") return source[start] === SELF ? SPACE : NOTHING;
    return kind === "dot" ? (written ?? gapBeforeCall(call as Call, previous)) : NOTHING;
  }

  // A chain is a group of its alternatives, an alternative one of its consequences, and each of those one of calls.
  const regroup = (count: number, action: "beginGroup" | "endGroup"): void => {
    for (let done = 0; done < count; done++) layout[action]();
  };
  regroup(3, "beginGroup");
  for (const lexeme of lexemes) {
    const { kind } = lexeme;
    call = calls.get(lexeme) ?? call;
    const isFirst = previous?.kind === "open";
    const role = kind === "dot" && !isFirst ? call?.role : undefined;
    const depth = role === "alternative" ? 2 : Number(role === "consequence");
    if (!isFirst) regroup(kind === "close" ? 3 : depth, "endGroup");
    layout.gap(gapBefore(lexeme));
    if (kind === "close") layout.indent(-1);
    else regroup(isFirst ? 3 : depth, "beginGroup");
    if (kind === "open") layout.beginGroup();
    layout.text(lexeme);
    if (kind === "open") {
      open.push(call as Call);
      layout.indent(1);
    } else if (kind === "close") {
      open.pop();
      layout.endGroup();
    }
    previous = lexeme;
  }
  return layout.edits();
}

function gapBeforeCall({ role, chain }: Call, previous: Lexeme | undefined): Gap {
  if (previous?.kind !== "close" || role === "continuation" || role === "body") return NOTHING;
  return role === "alternative" && chain.alternatives > 1 ? NOTHING_OR_LINE : NOTHING_OR_WRAP;
}

/** The calls, by their dots. */
function callsAt(source: string, lexemes: readonly Lexeme[]): Map<Lexeme, Call> {
  const calls = new Map<Lexeme, Call>();
  const open: { call: Call; chain: Call["chain"] }[] = [];
  const outermost = { alternatives: 0, bodies: 0 };
  let dot = lexemes[0];
  let name = "";
  for (const lexeme of lexemes) {
    const outer = open.at(-1);
    if (lexeme.kind === "dot") {
      dot = lexeme;
      name = "";
      if (outer) outer.call.isLeaf = false;
    } else if (lexeme.kind === "method") {
      name = withoutEscapes(source.slice(lexeme.start, lexeme.end));
    } else if (lexeme.kind === "open") {
      const call: Call = { role: roleOf(name), isLeaf: true, chain: outer?.chain ?? outermost };
      if (call.role === "alternative") call.chain.alternatives++;
      if (call.role === "body") call.chain.bodies++;
      calls.set(dot, call);
      open.push({ call, chain: { alternatives: 0, bodies: 0 } });
    } else if (lexeme.kind === "close") {
      open.pop();
    }
  }
  return calls;
}

function roleOf(name: string): Call["role"] {
  const logic = commandSelectors(false).get(name)?.logic;
  if (logic?.ifNil === "argument") return "alternative";
  if (logic?.ifTrue === "argument") return "consequence";
  const command = methodCommands.get(name);
  if (command?.methodAction === "end") return "body";
  return command?.overloads.some(({ methodAction }) => methodAction) ? "continuation" : "other";
}
