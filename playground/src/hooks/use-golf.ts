import { type GolfProgress, type GolfResult, type Improvement, normalizeText } from "pentaglot";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { GolfSearch, prepareGolf } from "../golf/client.js";
import { areSameCases, isSameSetting, type Workspace } from "../workspace.js";

export interface GolfView {
  /** The work as it was when the search began. */
  readonly task: Workspace;
  readonly timeMs: number;
  readonly progress?: GolfProgress;
  /** The best first. */
  readonly improvements: readonly Improvement[];
  /** One of these is set once it has ended. */
  readonly result?: GolfResult;
  readonly failure?: string;
}

export interface GolfControl {
  readonly view: GolfView | undefined;
  readonly isSearching: boolean;
  /** The cases, the header, the footer or the mode have changed, so what was found may no longer pass. */
  readonly isStale: boolean;
  readonly nextTimeMs: number;
  setNextTimeMs(timeMs: number): void;
  start(options?: { fromCasesAlone?: boolean }): void;
  stop(): void;
  close(): void;
}

export const GOLF_TIMES_MS = [30_000, 120_000, 600_000];

export function useGolf(workspace: Workspace): GolfControl {
  const [view, setView] = useState<GolfView>();
  const [timeMs, setNextTimeMs] = useState(GOLF_TIMES_MS[0]);
  const search = useRef<GolfSearch | undefined>(undefined);
  const hasCases = workspace.cases.length > 0;
  const isStale =
    view !== undefined &&
    !(isSameSetting(view.task, workspace) && areSameCases(view.task.cases, workspace.cases));

  function close(): void {
    search.current?.abandon();
    setView(undefined);
  }

  function start({ fromCasesAlone = false } = {}): void {
    search.current?.abandon();
    const isBlank = fromCasesAlone || normalizeText(workspace.code).trim() === "";
    const task = isBlank ? { ...workspace, code: "" } : workspace;
    const update = (change: (now: GolfView) => Partial<GolfView>): void =>
      setView((now) => now && { ...now, ...change(now) });
    setView({ task, timeMs, improvements: [] });
    search.current = new GolfSearch(task, timeMs, {
      onProgress: (progress) => update(() => ({ progress })),
      onImprovement: (found) => update(({ improvements }) => ({ improvements: [found, ...improvements] })),
      onEnd: (result) => update(() => ({ result, progress: result })),
      onFailure: ({ message }) => update(() => ({ failure: message })),
    });
  }

  const stop = (): void => search.current?.stop();
  useEffect(() => void (hasCases && prepareGolf()), [hasCases]);
  useLayoutEffect(() => void (isStale && stop()), [isStale]);
  useLayoutEffect(close, [workspace.language]);
  const isSearching = view !== undefined && !view.result && view.failure === undefined;
  return { view, isSearching, isStale, nextTimeMs: timeMs, setNextTimeMs, start, stop, close };
}
