import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { fromClipboard } from "../editor/clipboard.js";
import { afterEdit, shownInField } from "../editor/field-text.js";

interface TextFieldProps {
  label: string;
  value: string;
  placeholder: string;
  onChange(value: string): void;
}

const MAX_ROWS = 4;

/** A textarea that keeps carriage returns. */
export function TextField({ label, value, placeholder, onChange }: TextFieldProps): VNode {
  const editStart = useRef(Infinity);
  /** The whole text after a paste that is under way. */
  const pasted = useRef<string | undefined>(undefined);
  // Undo brings back what was shown, and this says which of its pictures were CRs.
  const past = useMemo(() => new Map<string, string>(), []);

  function onInput(field: HTMLTextAreaElement, inputType = ""): void {
    if (value.includes("\r")) past.set(shownInField(value), value);
    const isHistory = inputType.startsWith("history");
    const known = pasted.current ?? (isHistory ? past.get(field.value) : undefined);
    const [start, caret] = isHistory ? [Infinity, 0] : [editStart.current, field.selectionEnd];
    editStart.current = Infinity;
    onChange(known ?? afterEdit(value, field.value, start, caret));
  }

  function onPaste(event: ClipboardEvent, field: HTMLTextAreaElement): void {
    const text = fromClipboard(event.clipboardData?.getData("text/plain") ?? "");
    if (!text.includes("\r")) return;
    event.preventDefault();
    const whole = value.slice(0, field.selectionStart) + text + value.slice(field.selectionEnd);
    pasted.current = whole;
    // Unlike setting the value, this can be undone.
    if (!document.execCommand("insertText", false, shownInField(text))) onChange(whole);
    pasted.current = undefined;
  }

  function onCopy(event: ClipboardEvent, field: HTMLTextAreaElement): void {
    const text = value.slice(field.selectionStart, field.selectionEnd);
    if (!text.includes("\r")) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
    if (event.type === "cut") document.execCommand("delete");
  }

  return (
    <textarea
      aria-label={label}
      value={shownInField(value)}
      placeholder={placeholder}
      rows={value.split("\n", MAX_ROWS).length}
      spellcheck={false}
      autocapitalize="off"
      autocomplete="off"
      // As a property, "off" would count as true.
      ref={(field) => field?.setAttribute("autocorrect", "off")}
      onBeforeInput={({ currentTarget, inputType }) => {
        editStart.current = inputType === "insertFromDrop" ? Infinity : currentTarget.selectionStart;
      }}
      onInput={(event) => onInput(event.currentTarget, event.inputType)}
      onPaste={(event) => onPaste(event, event.currentTarget)}
      onCopy={(event) => onCopy(event, event.currentTarget)}
      onCut={(event) => onCopy(event, event.currentTarget)}
    />
  );
}
