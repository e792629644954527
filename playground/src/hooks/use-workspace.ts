import type { LanguageId } from "pentaglot";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Notify } from "../components/notice.js";
import { firstWorkspace } from "../examples.js";
import { decodeLink } from "../storage/permalink.js";
import { WorkStore } from "../storage/work-store.js";
import type { Workspace } from "../workspace.js";

export interface WorkspaceControl {
  readonly workspace: Workspace;
  readonly earlier: readonly Workspace[];
  /** False while the browser refuses to store the visitor's work. */
  readonly isSaved: boolean;
  /** Changes whenever other work takes the editor's place. */
  readonly generation: number;
  edit(change: Partial<Workspace>): void;
  open(workspace: Workspace, isOwn: boolean): void;
  switchTo(language: LanguageId): void;
  deleteEarlier(): void;
}

/** Once the work differs from the link in the address bar, a reload must not bring the link back. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

/** The work on the page: kept across reloads, and opened from the address's fragment. */
export function useWorkspace(notify: Notify): WorkspaceControl {
  const store = useMemo(() => new WorkStore(firstWorkspace), []);
  const [{ generation }, setView] = useState({ generation: 0 });
  const redraw = (): void => setView((view) => ({ ...view }));
  const reloadEditor = (): void => setView((view) => ({ generation: view.generation + 1 }));

  useLayoutEffect(() => {
    const sync = (): void => {
      store.sync();
      redraw();
    };
    const askBeforeLeaving = (event: Event): void => {
      store.sync();
      if (!store.isSaved) event.preventDefault();
    };
    const mounted = new AbortController();
    const { signal } = mounted;
    addEventListener("storage", sync, { signal });
    // A page that comes back from the browser's history has missed those events.
    addEventListener("pageshow", sync, { signal });
    addEventListener("beforeunload", askBeforeLeaving, { signal });
    return (): void => mounted.abort();
  }, []);

  useEffect(() => {
    const openLink = (): void => {
      if (location.hash.length <= 1) return;
      decodeLink(location.hash.slice(1)).then(
        (shared) => {
          store.open(shared, false);
          reloadEditor();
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
    workspace: store.shown,
    earlier: store.earlier,
    isSaved: store.isSaved,
    generation,
    edit(change): void {
      forgetLink();
      store.edit(change);
      redraw();
    },
    open(workspace, isOwn): void {
      forgetLink();
      store.open(workspace, isOwn);
      reloadEditor();
    },
    switchTo(language): void {
      forgetLink();
      store.switchTo(language);
      reloadEditor();
    },
    deleteEarlier(): void {
      store.deleteEarlier();
      redraw();
    },
  };
}
