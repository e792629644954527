import { defaultKeymap, deleteCharBackwardStrict, insertNewline } from "@codemirror/commands";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { INVISIBLE_PATTERN, visible } from "pentaglot";
import { fromClipboard } from "./clipboard.js";

/** The browser would turn a typed CR into a line end, and CodeMirror U+FFFF, which is a number in @. */
function insertVerbatim({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || !data || !/[\r\uffff]/.test(data)) return false;
  view.dispatch(view.state.replaceSelection(data), { scrollIntoView: true, userEvent: "input.type" });
  return true;
}

function renderInvisible(codePoint: number, description: string | null): HTMLElement {
  return Object.assign(document.createElement("span"), {
    className: "cm-specialChar",
    textContent: visible(String.fromCodePoint(codePoint)),
    title: description ?? "",
  });
}

/** Every character of a program counts, so the editor adds, drops, converts and hides none. */
export const exactText: Extension = [
  EditorState.lineSeparator.of("\n"),
  EditorView.clipboardInputFilter.of(fromClipboard),
  EditorView.domEventHandlers({ beforeinput: insertVerbatim }),
  highlightSpecialChars({
    specialChars: new RegExp(`(?![\\t\\n])${INVISIBLE_PATTERN}`, "gu"),
    render: renderInvisible,
  }),
  keymap.of([
    { key: "Enter", run: insertNewline, shift: insertNewline },
    { key: "Backspace", run: deleteCharBackwardStrict, shift: deleteCharBackwardStrict },
    { mac: "Ctrl-h", run: deleteCharBackwardStrict },
    ...defaultKeymap,
  ]),
];
