import { fieldsOf, type Workspace } from "../workspace.js";
import { type Draft, toDrafts } from "./saved-state.js";

/** The state of an entry in the browser's history. */
interface Entry {
  readonly id: string;
  /** What it showed when it was left, last what was in front. It is removed as soon as it could be outdated. */
  readonly work?: readonly Draft[];
}

function currentEntry(): Entry | undefined {
  const { id, work } = fieldsOf(history.state);
  if (typeof id !== "string") return undefined;
  return { id, ...(work !== undefined && { work: toDrafts(work) }) };
}

function newEntry(): Entry {
  return { id: Math.random().toString(36).slice(2) };
}

function addressWithoutLink(): string {
  return location.pathname + location.search;
}

/** Gives each opened example or link its own entry in the browser's history, so that Back returns to the work before. */
export class Visits {
  private entry = currentEntry() ?? newEntry();
  /** An entry cannot be written once the browser has left it, so this page remembers too. */
  private readonly left = new Map<string, readonly Draft[]>();
  private readonly openings = new Map<string, Workspace>();
  /** The entry before this one, if this one has just been made by a link. */
  private beforeLink: string | undefined;
  /** The browser goes back in its own time, and a second Undo until then could leave the site. */
  private isLeaving = false;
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

  /** Leaves `work` behind in this entry, and starts the next for what is opened. */
  push(work: readonly Draft[], opened: Workspace, address = addressWithoutLink()): void {
    this.left.set(this.entry.id, work);
    this.mark(work);
    this.entry = newEntry();
    this.openings.set(this.entry.id, opened);
    this.isLeaving = false;
    this.undone = 0;
    history.pushState(this.entry, "", address);
  }

  /** Follows the browser to another entry, leaving `work` behind. Gives the work to show there, if it knows any. */
  follow(work: readonly Draft[]): readonly Draft[] | undefined {
    const entry = currentEntry();
    this.left.set(this.entry.id, work);
    this.isLeaving = false;
    this.beforeLink = entry ? undefined : this.entry.id;
    this.write(entry ?? newEntry());
    return entry && (this.left.get(entry.id) ?? entry.work);
  }

  /** Does what `push` does, for a link in the address bar, whose entry the browser has made already. */
  adopt(work: readonly Draft[], opened: Workspace): void {
    if (this.beforeLink === undefined) return;
    this.left.set(this.beforeLink, work);
    this.openings.set(this.entry.id, opened);
    this.undone = 0;
  }

  /** What was opened to make this entry, if Undo can take that back. */
  get opened(): Workspace | undefined {
    return this.isLeaving ? undefined : this.openings.get(this.entry.id);
  }

  undo(): void {
    if (!this.opened) return;
    this.isLeaving = true;
    this.undone++;
    history.back();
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
