import { isLanguageId, type LanguageId } from "pentaglot";
import { fieldsOf, isSameWorkspace, toWorkspace, type Workspace } from "../workspace.js";

// The format is documented in docs/formats.md. A new version takes a new key and reads the old one.

export const STORAGE_KEY = "pentaglot.v1";
const MAX_REPLACED = 20;

export interface Draft extends Workspace {
  /** Whether the visitor has changed it since it came from an example or a link. */
  readonly edited: boolean;
}

export interface SavedState {
  readonly language: LanguageId;
  /** At most one for each language. */
  readonly drafts: readonly Draft[];
  /** The visitor's own work that an example or link took the place of, newest first. */
  readonly replaced: readonly Workspace[];
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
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
    drafts: listOf(fields.drafts).flatMap((item) => {
      const workspace = toWorkspace(item);
      return workspace ? [{ ...workspace, edited: fieldsOf(item).edited === true }] : [];
    }),
    replaced: listOf(fields.replaced).flatMap((item) => toWorkspace(item) ?? []),
  };
}

export function draftOf(state: SavedState, language: LanguageId): Draft | undefined {
  return state.drafts.find((draft) => draft.language === language);
}

export function withDraft(state: SavedState, draft: Draft): SavedState {
  const others = state.drafts.filter(({ language }) => language !== draft.language);
  return { ...state, language: draft.language, drafts: [...others, draft] };
}

/** Opens other work without losing the visitor's own. */
export function withOpened(state: SavedState, workspace: Workspace, edited: boolean): SavedState {
  const current = draftOf(state, workspace.language);
  if (current && isSameWorkspace(current, workspace)) return { ...state, language: workspace.language };
  const kept = edited ? state.replaced.filter((other) => !isSameWorkspace(other, workspace)) : state.replaced;
  const replaced = current?.edited ? [current, ...kept].slice(0, MAX_REPLACED) : kept;
  return withDraft({ ...state, replaced }, { ...workspace, edited });
}
