import { useLayoutEffect } from "preact/hooks";

/** Binds keys on the whole page, named like "Mod+Shift+Enter"; Mod is Ctrl or Command. */
export function useShortcuts(actions: Readonly<Record<string, () => void>>): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const name = `${event.ctrlKey || event.metaKey ? "Mod+" : ""}${event.shiftKey ? "Shift+" : ""}${event.key}`;
      if (!Object.hasOwn(actions, name)) return;
      event.preventDefault();
      event.stopPropagation();
      actions[name]();
    };
    // Captured, so that the editor's own bindings do not see these keys.
    addEventListener("keydown", onKey, true);
    return (): void => removeEventListener("keydown", onKey, true);
  });
}

/** Binds Undo and Redo wherever the focus is in nothing that has its own. */
export function useUndoKeys({ undo, redo }: { undo(): boolean; redo(): boolean }): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
      if (event.target instanceof Element && event.target.closest("textarea, dialog, .cm-editor")) return;
      if (key === "z" && !event.shiftKey ? undo() : redo()) event.preventDefault();
    };
    addEventListener("keydown", onKey);
    return (): void => removeEventListener("keydown", onKey);
  });
}
