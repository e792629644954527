import type { LanguageId } from "pentaglot";
import { isSameWorkspace, type Workspace } from "../workspace.js";
import { readLocal, writeLocal } from "./local.js";
import {
  type Draft,
  draftOf,
  parseSavedState,
  type SavedState,
  STORAGE_KEY,
  withDraft,
  withEdit,
  withKept,
  withOpened,
} from "./saved-state.js";

/**
 * One tab's view of the saved work. All tabs share one saved state, so each change is made to the state as it is
 * stored at that moment, and a tab puts back any work of its own that another has written over.
 */
export class WorkStore {
  shown: Draft;
  /** False while there is work that closing the tab would lose. */
  isSaved = true;
  private shared = parseSavedState(null);
  /** The stored text that `shared` was read from or written as. */
  private sharedText: string | null = null;
  /** The drafts that were typed or opened in this tab, which a reload brings back. */
  private own: SavedState;
  private readonly firstWorkspace: (language: LanguageId) => Workspace;

  constructor(firstWorkspace: (language: LanguageId) => Workspace) {
    this.firstWorkspace = firstWorkspace;
    const ownText = readLocal(STORAGE_KEY, "sessionStorage");
    this.own = parseSavedState(ownText);
    this.sync();
    this.shown = this.draftFor((ownText === null ? this.shared : this.own).language);
  }

  /** Edited work that no language of this tab shows: other tabs' drafts, then what was replaced. */
  get earlier(): Workspace[] {
    const { drafts, replaced } = this.shared;
    return [...drafts.filter(({ edited }) => edited), ...replaced].filter(
      (work) =>
        !isSameWorkspace(
          work,
          work.language === this.shown.language ? this.shown : this.draftFor(work.language),
        ),
    );
  }

  /** Takes in what other tabs have stored. */
  sync(): void {
    const text = readLocal(STORAGE_KEY);
    if (text !== this.sharedText) {
      const unsaved = this.isSaved ? [] : this.shared.replaced;
      this.sharedText = text;
      this.shared = withKept(parseSavedState(text), unsaved);
    }
    const whole = withKept(
      this.shared,
      this.own.drafts.filter(({ edited }) => edited),
    );
    if (whole !== this.shared || !this.isSaved) this.saveShared(whole);
  }

  edit(change: Partial<Workspace>): void {
    this.sync();
    const draft = { ...this.shown, ...change, edited: true };
    const isOwn = draftOf(this.own, draft.language) !== undefined;
    this.saveShared(withEdit(this.shared, this.shown, draft, isOwn));
    this.showOwn(draft);
  }

  open(workspace: Workspace, edited: boolean): void {
    this.sync();
    this.saveShared(withOpened(this.shared, workspace, edited));
    this.showOwn(draftOf(this.shared, workspace.language) as Draft);
  }

  switchTo(language: LanguageId): void {
    this.sync();
    this.saveShared({ ...this.shared, language });
    this.saveOwn({ ...this.own, language });
    this.shown = this.draftFor(language);
  }

  deleteEarlier(): void {
    this.sync();
    this.saveShared({ ...this.shared, replaced: [] });
    this.sync();
  }

  private draftFor(language: LanguageId): Draft {
    const draft = draftOf(this.own, language) ?? draftOf(this.shared, language);
    return draft ?? { ...this.firstWorkspace(language), edited: false };
  }

  private showOwn(draft: Draft): void {
    this.shown = draft;
    this.saveOwn(withDraft(this.own, draft));
  }

  private saveOwn(state: SavedState): void {
    this.own = state;
    // An outdated copy would hide the shared one after a reload.
    if (!writeLocal(STORAGE_KEY, JSON.stringify(state), "sessionStorage")) {
      writeLocal(STORAGE_KEY, null, "sessionStorage");
    }
  }

  private saveShared(state: SavedState): void {
    this.shared = state;
    const text = JSON.stringify(state);
    const isStored = writeLocal(STORAGE_KEY, text);
    if (isStored) this.sharedText = text;
    this.isSaved = isStored || (state.replaced.length === 0 && !state.drafts.some(({ edited }) => edited));
  }
}
