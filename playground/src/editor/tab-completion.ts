// Tab is taken only straight after typing a name, while the offer shows. At any other time it moves the focus.

import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import type { Candidates } from "pentaglot";
import { hasGlyph } from "../glyphs.js";
import { inserting } from "./insertion.js";

export type Completer = (lineBeforeCursor: string) => Promise<Candidates | undefined>;

/** Single letters are commands in most of the languages. */
const SHORTEST_NAME = 2;
const ENDS_IN_NAME = new RegExp(`[a-z]{${SHORTEST_NAME}}$|[a-z] [a-z]$|\\d\\d$`);
const MOST_SHOWN = 5;

/** `asked` waits for the answer. */
type Status = Candidates | "asked" | undefined;

const setStatus = StateEffect.define<Status>();

function lineBeforeCursor({ doc, selection: { main } }: EditorState): string {
  return doc.sliceString(doc.lineAt(main.head).from, main.head);
}

const status = StateField.define<Status>({
  create: () => undefined,
  update(before, transaction) {
    const given = transaction.effects.find((effect) => effect.is(setStatus));
    if (given) return given.value;
    if (!transaction.docChanged) return transaction.selection ? undefined : before;
    const isTyping = transaction.isUserEvent("input.type") || transaction.isUserEvent("delete.backward");
    return isTyping && ENDS_IN_NAME.test(lineBeforeCursor(transaction.state)) ? "asked" : undefined;
  },
});

function accept(view: EditorView, { typed, candidates }: Candidates, index = 0): void {
  const { head } = view.state.selection.main;
  view.dispatch(inserting(candidates[index], head - typed.length, head));
}

function element(tag: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent });
}

function listOf(view: EditorView, offer: Candidates): HTMLElement {
  const rows = offer.candidates.slice(0, MOST_SHOWN).map(({ insert, name, term }, index) => {
    const row = document.createElement("li");
    row.append(
      element("code", [...insert].every(hasGlyph) ? insert : ""),
      element("span", name.includes(term) ? name : `${name} (${term})`),
      element("kbd", index === 0 ? "Tab" : ""),
    );
    row.onmousedown = (event): void => {
      event.preventDefault();
      accept(view, offer, index);
    };
    return row;
  });
  const list = Object.assign(document.createElement("ol"), { className: "completions" });
  list.append(...rows);
  return list;
}

function tooltipOf(state: EditorState): Tooltip | null {
  const offer = state.field(status);
  if (typeof offer !== "object") return null;
  return {
    pos: state.selection.main.head - offer.typed.length,
    create: (view) => ({ dom: listOf(view, offer) }),
  };
}

function dismiss(view: EditorView): boolean {
  if (view.state.field(status) !== undefined) view.dispatch({ effects: setStatus.of(undefined) });
  return false;
}

async function offerFor(state: EditorState, complete: Completer): Promise<Candidates | undefined> {
  const answer = await complete(lineBeforeCursor(state)).catch(() => undefined);
  return answer && answer.candidates.length > 0 && answer.typed.length >= SHORTEST_NAME ? answer : undefined;
}

async function showOffer(view: EditorView, complete: Completer): Promise<void> {
  const { doc } = view.state;
  const offer = await offerFor(view.state, complete);
  if (view.state.doc !== doc || view.state.field(status) !== "asked") return;
  const announcement = offer ? [EditorView.announce.of(`Tab inserts ${offer.candidates[0].name}`)] : [];
  view.dispatch({ effects: [setStatus.of(offer), ...announcement] });
}

/** Completes the name of a command to its symbol. */
export function tabCompletion(complete: Completer): Extension {
  /** Where Tab came before the answer. A fast typist is further on by the time that it arrives. */
  const awaited = new Set<{ end: number }>();

  async function acceptWhenKnown(view: EditorView): Promise<void> {
    const name = { end: view.state.selection.main.head };
    awaited.add(name);
    const offer = await offerFor(view.state, complete);
    awaited.delete(name);
    if (!offer) return;
    const start = name.end - offer.typed.length;
    if (start < 0 || view.state.sliceDoc(start, name.end) !== offer.typed) return;
    const { selection, ...edit } = inserting(offer.candidates[0], start, name.end);
    if (view.state.selection.main.head === name.end) view.dispatch({ ...edit, selection });
    else view.dispatch({ ...edit, userEvent: "input.type" });
  }

  function onTab(view: EditorView): boolean {
    const now = view.state.field(status);
    dismiss(view);
    if (now === "asked") void acceptWhenKnown(view);
    else if (now) accept(view, now);
    return now !== undefined;
  }

  return [
    status,
    showTooltip.compute([status], tooltipOf),
    keymap.of([
      { key: "Tab", run: onTab },
      { key: "Escape", run: dismiss },
    ]),
    EditorView.domEventHandlers({ blur: (_, view) => dismiss(view) }),
    EditorView.updateListener.of(({ view, state, changes, docChanged }) => {
      for (const name of awaited) name.end = changes.mapPos(Math.min(name.end, changes.length));
      if (docChanged && state.field(status) === "asked") void showOffer(view, complete);
    }),
  ];
}
