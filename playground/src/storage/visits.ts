import type { LanguageId } from "pentaglot";
import { fieldsOf } from "../workspace.js";
import { type Draft, toDrafts } from "./saved-state.js";

/** The state of an entry in the browser's history. */
interface Entry {
  readonly id: string;
  /** Set if it took the place of the entry before it by opening other work, in this language. */
  readonly opened?: LanguageId;
  /** What it showed when it was left, last what was in front. It is removed as soon as it could be outdated. */
  readonly work?: readonly Draft[];
}

function currentEntry(): Entry | undefined {
  const { id, opened, work } = fieldsOf(history.state);
  if (typeof id !== "string") return undefined;
  return { id, opened: opened as Entry["opened"], ...(work !== undefined && { work: toDrafts(work) }) };
}

function newEntry(opened?: LanguageId): Entry {
  return { id: Math.random().toString(36).slice(2), opened };
}

export function addressWithoutLink(): string {
  return location.pathname + location.search;
}

/** Gives each opened example or link its own entry in the browser's history, so that Back returns to the work before. */
export class Visits {
  private entry = currentEntry() ?? newEntry();
  /** An entry cannot be written once the browser has left it, so this page remembers too. */
  private readonly left = new Map<string, readonly Draft[]>();
  /** How many steps Undo has gone back, with no change since. */
  private undone = 0;

  constructor() {
    this.write(this.entry);
  }

  /** The work that this entry showed, if the visitor has come back to it from another page. */
  get workOnReturn(): readonly Draft[] | undefined {
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    return navigation?.type === "back_forward" ? this.entry.work : undefined;
  }

  /** Notes the work in case the page is left now. */
  mark(work: readonly Draft[]): void {
    this.write({ ...this.entry, work });
  }

  /** The work has changed: neither a link in the address nor an earlier mark may bring the old one back. */
  outdate(): void {
    this.undone = 0;
    const { work, ...entry } = this.entry;
    if (work || location.hash) this.write(entry, addressWithoutLink());
  }

  /** Leaves `work` behind in this entry, and starts the next. */
  push(work: readonly Draft[], opened: LanguageId, address = addressWithoutLink()): void {
    this.left.set(this.entry.id, work);
    this.mark(work);
    this.entry = newEntry(opened);
    this.undone = 0;
    history.pushState(this.entry, "", address);
  }

  /**
   * Follows the browser to another entry, leaving `work` behind. Gives the work to show there; or for an entry that a
   * link has just made, a function to call if the link replaces any.
   */
  follow(
    work: readonly Draft[],
  ): readonly Draft[] | ((replaced: readonly Draft[], opened: LanguageId) => void) {
    const { id } = this.entry;
    this.left.set(id, work);
    const entry = currentEntry();
    this.write(entry ?? newEntry());
    const known = entry && (this.left.get(entry.id) ?? entry.work);
    if (known) return known;
    return (replaced, opened) => {
      if (entry) return;
      this.left.set(id, replaced);
      this.write({ ...this.entry, opened });
    };
  }

  /** Goes back to before the opening of the work that is showing in this language; says whether there was one. */
  undo(language: LanguageId): boolean {
    if (this.entry.opened !== language) return false;
    // The browser goes back in its own time, and a second call until then could leave the site.
    this.entry = { ...this.entry, opened: undefined };
    this.undone++;
    history.back();
    return true;
  }

  redo(): boolean {
    if (this.undone === 0) return false;
    this.undone--;
    history.forward();
    return true;
  }

  private write(entry: Entry, address?: string): void {
    this.entry = entry;
    history.replaceState(entry, "", address);
  }
}
