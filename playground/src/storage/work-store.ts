import type { LanguageId } from "pentaglot";
import { isSameWorkspace, type Workspace } from "../workspace.js";
import { readLocal, writeLocal } from "./local.js";
import {
  type Draft,
  draftOf,
  parseSavedState,
  type SavedState,
  STORAGE_KEY,
  VERSION_1_KEY,
  withDraft,
  withEdit,
  withKept,
  withOpened,
  workIn,
} from "./saved-state.js";

/**
 * One tab's view of the saved work. All tabs share one saved state, so each change is made to the state as it is
 * stored at that moment, and a tab puts back any work of its own that another has written over.
 *
 * State of version 1 is read where it lies, under the current one, since a tab of that version may still be writing it.
 */
export class WorkStore {
  shown: Draft;
  /** False while there is work that closing the tab would lose. */
  isSaved = true;
  private shared = parseSavedState(null);
  /** The stored text that `shared` was read from or written as. */
  private sharedText: string | null = null;
  private version1 = parseSavedState(null);
  private version1Text: string | null = null;
  /** The drafts that were typed or opened in this tab, which a reload brings back. */
  private own: SavedState;
  private readonly firstWorkspace: (language: LanguageId) => Workspace;

  constructor(firstWorkspace: (language: LanguageId) => Workspace) {
    this.firstWorkspace = firstWorkspace;
    const ownText = readLocal(STORAGE_KEY, "sessionStorage") ?? readLocal(VERSION_1_KEY, "sessionStorage");
    this.own = parseSavedState(ownText);
    this.sync();
    this.shown = this.draftFor((ownText === null ? this.shared : this.own).language);
  }

  /** Edited work that no language of this tab shows: other tabs' drafts, then what was replaced. */
  get earlier(): Workspace[] {
    const current = workIn(this.shared);
    const older = workIn(this.version1).filter(
      (work) => !current.some((other) => isSameWorkspace(work, other)),
    );
    return [...current, ...older].filter(
      (work) =>
        !isSameWorkspace(
          work,
          work.language === this.shown.language ? this.shown : this.draftFor(work.language),
        ),
    );
  }

  /** Takes in what other tabs have stored. */
  sync(): void {
    this.syncVersion1();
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
    if (this.version1Text !== null) {
      const drafts = this.version1.drafts.filter(({ language }) => !draftOf(this.shared, language));
      writeLocal(VERSION_1_KEY, JSON.stringify({ ...this.version1, drafts, replaced: [] }));
    }
    this.sync();
  }

  private syncVersion1(): void {
    const text = readLocal(VERSION_1_KEY);
    if (text === this.version1Text) return;
    this.version1Text = text;
    this.version1 = parseSavedState(text);
    if (this.sharedText === null) this.shared = { ...this.shared, language: this.version1.language };
  }

  draftFor(language: LanguageId): Draft {
    const draft =
      draftOf(this.own, language) ?? draftOf(this.shared, language) ?? draftOf(this.version1, language);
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
      for (const key of [STORAGE_KEY, VERSION_1_KEY]) writeLocal(key, null, "sessionStorage");
    }
  }

  private saveShared(state: SavedState): void {
    this.shared = state;
    const text = JSON.stringify(state);
    const isStored = writeLocal(STORAGE_KEY, text);
    if (isStored) this.sharedText = text;
    this.isSaved = isStored || workIn(state).length === 0;
  }
}
