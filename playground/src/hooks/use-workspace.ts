import type { LanguageId } from "pentaglot";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Notify } from "../components/notice.js";
import { firstWorkspace } from "../examples.js";
import { decodeLink } from "../storage/permalink.js";
import type { Draft } from "../storage/saved-state.js";
import { Visits } from "../storage/visits.js";
import { WorkStore } from "../storage/work-store.js";
import { isSameSetting, isSameWorkspace, type Workspace } from "../workspace.js";

export interface WorkspaceControl {
  readonly workspace: Workspace;
  readonly earlier: readonly Workspace[];
  /** False while the browser refuses to store the visitor's work. */
  readonly isSaved: boolean;
  /** Changes whenever other work takes the editor's place. */
  readonly generation: number;
  /** Whether that work came back through Undo, Back or Forward. */
  readonly hasReturned: boolean;
  edit(change: Partial<Workspace>): void;
  /** The notice is shown, with Undo, if the visitor's own work was replaced. */
  open(workspace: Workspace, isOwn: boolean, notice: string): void;
  /** These take back and repeat an opening whose program has not been changed since, and say whether there was one. */
  undo(): boolean;
  redo(): boolean;
  switchTo(language: LanguageId): void;
  deleteEarlier(): void;
}

const LINK_OPENED = "Opened a shared program; it has not been run.";
const WORK_KEPT = "Work that it replaced is in the Examples menu.";

/** The work on the page: kept across reloads, opened from the address's fragment, and brought back by Back. */
export function useWorkspace(notify: Notify): WorkspaceControl {
  const store = useMemo(() => new WorkStore(firstWorkspace), []);
  const visits = useMemo(() => new Visits(), []);
  const [{ generation, hasReturned }, setView] = useState({ generation: 0, hasReturned: false });
  const redraw = (): void => setView((view) => ({ ...view }));
  const reloadEditor = (isReturn = false): void =>
    setView((view) => ({ generation: view.generation + 1, hasReturned: isReturn }));
  const offerUndo = (text: string): void =>
    notify(`${text} ${WORK_KEPT}`, undefined, { label: "Undo", run: () => visits.undo() });

  /** What opening it would take off the page: its language's draft, and the one that is showing. */
  function replacedBy(workspace: Workspace): { drafts: Draft[]; isOwn: boolean } | undefined {
    if (isSameWorkspace(workspace, store.shown)) return undefined;
    const draft = store.draftFor(workspace.language);
    const isOwn = draft.edited && !isSameWorkspace(draft, workspace);
    const isHidden = draft.language !== store.shown.language;
    if (!isHidden) return { drafts: [store.shown], isOwn: store.shown.edited };
    return { drafts: isOwn ? [draft, store.shown] : [store.shown], isOwn };
  }

  function restore(work: readonly Draft[]): void {
    for (const draft of work) store.open(draft, draft.edited);
    reloadEditor(true);
  }

  /** `leave` gives the replaced work its place in the history. */
  function openLink(leave: (drafts: readonly Draft[], opened: Workspace, isOwn: boolean) => void): void {
    if (location.hash.length <= 1) return;
    decodeLink(location.hash.slice(1)).then(
      (shared) => {
        const replaced = replacedBy(shared);
        if (replaced) leave(replaced.drafts, shared, replaced.isOwn);
        store.open(shared, false);
        reloadEditor();
        if (replaced?.isOwn) offerUndo(LINK_OPENED);
        else notify(LINK_OPENED);
      },
      (error: Error) => notify(`${error.message} Your own work is unchanged.`, "error"),
    );
  }

  function onArrival(): void {
    const work = visits.workOnReturn;
    if (work) restore(work);
    else {
      // With no work of the visitor's to return to, Back leads to the page that had the link.
      openLink((drafts, opened, isOwn) => {
        if (!isOwn) return;
        const link = location.href;
        visits.outdate();
        visits.push(drafts, opened, link);
      });
    }
  }

  function onHistoryStep(): void {
    const work = visits.follow([store.shown]);
    if (work) {
      restore(work);
      notify(undefined);
    } else openLink((drafts, opened) => visits.adopt(drafts, opened));
  }

  useLayoutEffect(() => {
    const sync = (): void => {
      store.sync();
      redraw();
    };
    const mark = (): void => visits.mark([store.shown]);
    const beforeLeaving = (event: Event): void => {
      mark();
      store.sync();
      if (!store.isSaved) event.preventDefault();
    };
    const mounted = new AbortController();
    const { signal } = mounted;
    addEventListener("storage", sync, { signal });
    // A page that comes back from the browser's history has missed those events.
    addEventListener("pageshow", sync, { signal });
    addEventListener("beforeunload", beforeLeaving, { signal });
    // The next thing may be a link in the address bar, of which the page hears too late.
    addEventListener("blur", mark, { signal });
    addEventListener("popstate", onHistoryStep, { signal });
    onArrival();
    return (): void => mounted.abort();
  }, []);

  return {
    workspace: store.shown,
    earlier: store.earlier,
    isSaved: store.isSaved,
    generation,
    hasReturned,
    edit(change): void {
      visits.outdate();
      store.edit(change);
      redraw();
    },
    open(workspace, isOwn, notice): void {
      const replaced = replacedBy(workspace);
      if (replaced) visits.push(replaced.drafts, workspace);
      store.open(workspace, isOwn);
      reloadEditor();
      if (replaced?.isOwn) offerUndo(notice);
      else notify(undefined);
    },
    undo(): boolean {
      const { opened } = visits;
      const isAsOpened =
        opened !== undefined && isSameSetting(opened, store.shown) && opened.code === store.shown.code;
      if (isAsOpened) visits.undo();
      return isAsOpened;
    },
    redo: () => visits.redo(),
    switchTo(language): void {
      visits.outdate();
      store.switchTo(language);
      reloadEditor();
    },
    deleteEarlier(): void {
      store.deleteEarlier();
      redraw();
    },
  };
}
