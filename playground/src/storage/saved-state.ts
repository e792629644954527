import { isLanguageId, type LanguageId } from "pentaglot";
import { fieldsOf, isSameWorkspace, toWorkspace, type Workspace } from "../workspace.js";

// The format is documented in docs/formats.md. A new version takes a new key and reads the old one.

export const STORAGE_KEY = "pentaglot.v2";
/** Its workspaces lack the optional fields, and it is the same otherwise. */
export const VERSION_1_KEY = "pentaglot.v1";

export interface Draft extends Workspace {
  /** Whether the visitor has changed it since it came from an example or a link. */
  readonly edited: boolean;
}

export interface SavedState {
  readonly language: LanguageId;
  /** At most one for each language. */
  readonly drafts: readonly Draft[];
  /** The visitor's own work that an example, a link or another tab took the place of, newest first. */
  readonly replaced: readonly Workspace[];
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function toDrafts(value: unknown): Draft[] {
  return listOf(value).flatMap((item) => {
    const workspace = toWorkspace(item);
    return workspace ? [{ ...workspace, edited: fieldsOf(item).edited === true }] : [];
  });
}

/** Keeps whatever is sound. */
export function parseSavedState(text: string | null): SavedState {
  let fields: Record<string, unknown> = {};
  try {
    fields = fieldsOf(JSON.parse(text ?? "{}"));
  } catch {
    // Nothing can be kept of text that is not JSON.
  }
  return {
    language: isLanguageId(fields.language) ? fields.language : "fynyl",
    drafts: toDrafts(fields.drafts),
    replaced: listOf(fields.replaced).flatMap((item) => toWorkspace(item) ?? []),
  };
}

export function draftOf(state: SavedState, language: LanguageId): Draft | undefined {
  return state.drafts.find((draft) => draft.language === language);
}

/** The visitor's own work: the edited drafts, then what was replaced. */
export function workIn({ drafts, replaced }: SavedState): Workspace[] {
  return [...drafts.filter(({ edited }) => edited), ...replaced];
}

export function withDraft(state: SavedState, draft: Draft): SavedState {
  const others = state.drafts.filter(({ language }) => language !== draft.language);
  return { ...state, language: draft.language, drafts: [...others, draft] };
}

/** Adds to the replaced work whatever the state does not hold yet. */
export function withKept(state: SavedState, work: readonly Workspace[]): SavedState {
  const held = workIn(state);
  const missing = work.filter((item) => !held.some((other) => isSameWorkspace(item, other)));
  return missing.length === 0 ? state : { ...state, replaced: [...missing, ...state.replaced] };
}

function without(state: SavedState, work: Workspace): SavedState {
  return { ...state, replaced: state.replaced.filter((other) => !isSameWorkspace(other, work)) };
}

/** Sets a language's draft, and keeps the one before it if that was edited. */
function withDisplaced(state: SavedState, draft: Draft): SavedState {
  const current = draftOf(state, draft.language);
  return withKept(withDraft(state, draft), current?.edited ? [current] : []);
}

/** Opens other work without losing the visitor's own. */
export function withOpened(state: SavedState, workspace: Workspace, edited: boolean): SavedState {
  const current = draftOf(state, workspace.language);
  if (current && isSameWorkspace(current, workspace)) {
    return withDraft(state, { ...current, edited: edited || current.edited });
  }
  return withDisplaced(edited ? without(state, workspace) : state, { ...workspace, edited });
}

/** Saves an edit of `before`, which another tab may have displaced. If it is this tab's own, the edit supersedes it. */
export function withEdit(state: SavedState, before: Draft, after: Draft, isOwn: boolean): SavedState {
  const current = draftOf(state, after.language);
  if (current && isSameWorkspace(current, before)) return withDraft(state, after);
  return withDisplaced(isOwn && before.edited ? without(state, before) : state, after);
}
