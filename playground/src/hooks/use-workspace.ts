import type { LanguageId } from "pentaglot";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Notify } from "../components/notice.js";
import { firstWorkspace } from "../examples.js";
import { readLocal, writeLocal } from "../storage/local.js";
import { decodeLink } from "../storage/permalink.js";
import {
  draftOf,
  parseSavedState,
  type SavedState,
  STORAGE_KEY,
  withDraft,
  withOpened,
} from "../storage/saved-state.js";
import type { Workspace } from "../workspace.js";

export interface WorkspaceControl {
  readonly workspace: Workspace;
  readonly replaced: readonly Workspace[];
  /** Changes whenever other work takes the editor's place. */
  readonly generation: number;
  edit(change: Partial<Workspace>): void;
  open(workspace: Workspace, isOwn: boolean): void;
  switchTo(language: LanguageId): void;
}

function currentOf(state: SavedState): Workspace {
  return draftOf(state, state.language) ?? firstWorkspace(state.language);
}

/** Once the work differs from the link in the address bar, a reload must not bring the link back. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

/** The work on the page: kept across reloads, and opened from the address's fragment. */
export function useWorkspace(notify: Notify): WorkspaceControl {
  const [{ state, generation }, setAll] = useState(() => ({
    state: parseSavedState(readLocal(STORAGE_KEY)),
    generation: 0,
  }));
  const replace = (change: (state: SavedState) => SavedState): void =>
    setAll((all) => ({ state: change(all.state), generation: all.generation + 1 }));

  useLayoutEffect(() => {
    if (!writeLocal(STORAGE_KEY, JSON.stringify(state)) && state.drafts.some(({ edited }) => edited)) {
      notify("This browser is not saving your work; copy a link to keep it.", "error");
    }
  }, [state]);

  useEffect(() => {
    const openLink = (): void => {
      if (location.hash.length <= 1) return;
      decodeLink(location.hash.slice(1)).then(
        (shared) => {
          replace((before) => withOpened(before, shared, false));
          notify(
            "Opened a shared program; it has not been run. Work that it replaced is in the Examples menu.",
          );
        },
        (error: Error) => notify(`${error.message} Your own work is unchanged.`, "error"),
      );
    };
    openLink();
    addEventListener("hashchange", openLink);
    return (): void => removeEventListener("hashchange", openLink);
  }, []);

  return {
    workspace: useMemo(() => currentOf(state), [state]),
    replaced: state.replaced,
    generation,
    edit(change): void {
      forgetLink();
      setAll((all) => ({
        ...all,
        state: withDraft(all.state, { ...currentOf(all.state), ...change, edited: true }),
      }));
    },
    open(workspace, isOwn): void {
      forgetLink();
      replace((before) => withOpened(before, workspace, isOwn));
    },
    switchTo(language): void {
      forgetLink();
      replace((before) => ({ ...before, language }));
    },
  };
}
