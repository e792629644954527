import type { VNode } from "preact";
import { analyst } from "../engine/client.js";
import { encodeLink } from "../storage/permalink.js";
import { isLoopback } from "../wording.js";
import type { Workspace } from "../workspace.js";
import { useCopier } from "./copy.js";
import type { Notify } from "./notice.js";

async function linkTo(workspace: Workspace): Promise<string> {
  const fragment = await encodeLink(workspace);
  history.replaceState(history.state, "", `#${fragment}`);
  return location.href;
}

async function answerFor(workspace: Workspace): Promise<string> {
  const link = await linkTo(workspace);
  return analyst.call((engine) => engine.answer(workspace, link));
}

export function Share({ workspace, notify }: { workspace: Workspace; notify: Notify }): VNode {
  const { copy, fallback } = useCopier();
  const isLocal = isLoopback(location.hostname);
  const onlyHere = `leads to ${location.hostname}, so it opens only on this computer.`;
  const fail = (error: Error): void => notify(error.message, "error");

  async function copyLink(): Promise<void> {
    if (await copy(await linkTo(workspace))) notify(`Link copied.${isLocal ? ` It ${onlyHere}` : ""}`);
  }

  async function copyAnswer(): Promise<void> {
    const done = (await copy(await answerFor(workspace))) ? "Answer copied as Markdown." : undefined;
    if (!isLocal) return notify(done);
    const advice = "Before you post, remove it, or copy the answer from a playground on the web.";
    notify(`${done ?? ""} Its link ${onlyHere} ${advice}`, "warning");
  }

  return (
    <>
      <button type="button" onClick={() => copyLink().catch(fail)}>
        Copy link
      </button>
      <button type="button" onClick={() => copyAnswer().catch(fail)}>
        Copy as answer
      </button>
      {fallback}
    </>
  );
}
