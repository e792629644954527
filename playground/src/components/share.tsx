import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { analyst } from "../engine/client.js";
import { encodeLink } from "../storage/permalink.js";
import type { Workspace } from "../workspace.js";
import { Modal } from "./modal.js";
import type { Notify } from "./notice.js";

async function linkTo(workspace: Workspace): Promise<string> {
  history.replaceState(null, "", `#${await encodeLink(workspace)}`);
  return location.href;
}

async function answerFor(workspace: Workspace): Promise<string> {
  const link = await linkTo(workspace);
  return analyst.call((engine) => engine.answer(workspace, link));
}

export function Share({ workspace, notify }: { workspace: Workspace; notify: Notify }): VNode {
  const [uncopied, setUncopied] = useState<string>();
  useEffect(() => document.querySelector<HTMLTextAreaElement>("dialog textarea")?.select(), [uncopied]);

  async function copy(text: string, done: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      notify(done);
    } catch {
      setUncopied(text);
    }
  }

  const share = (make: (workspace: Workspace) => Promise<string>, done: string) => (): void => {
    make(workspace).then(
      (text) => copy(text, done),
      (error: Error) => notify(error.message, "error"),
    );
  };

  return (
    <>
      <button type="button" onClick={share(linkTo, "Link copied.")}>
        Copy link
      </button>
      <button type="button" onClick={share(answerFor, "Answer copied as Markdown, with its link.")}>
        Copy as answer
      </button>
      {uncopied !== undefined && (
        <Modal title="Copy this" onClose={() => setUncopied(undefined)}>
          <textarea readOnly autofocus rows={10} aria-label="Text to copy" value={uncopied} />
        </Modal>
      )}
    </>
  );
}
