import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Modal } from "./modal.js";

export interface Copier {
  /** Says whether the clipboard took it. */
  copy(text: string): Promise<boolean>;
  /** Shows the text, selected, where the page may not write to the clipboard. */
  readonly fallback: VNode | false;
}

export function useCopier(): Copier {
  const [uncopied, setUncopied] = useState<string>();
  useEffect(() => document.querySelector<HTMLTextAreaElement>("dialog textarea")?.select(), [uncopied]);
  return {
    async copy(text): Promise<boolean> {
      try {
        await navigator.clipboard.writeText(text);
        return true;
      } catch {
        setUncopied(text);
        return false;
      }
    },
    fallback: uncopied !== undefined && (
      <Modal title="Copy this" onClose={() => setUncopied(undefined)}>
        <textarea readOnly autofocus rows={10} aria-label="Text to copy" value={uncopied} />
      </Modal>
    ),
  };
}
