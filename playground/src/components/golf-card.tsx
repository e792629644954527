import { coincidenceWarning, GOLF_CAVEAT, type Improvement, visibleLines } from "pentaglot";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { describeProgress, describeResult } from "../golf/summary.js";
import { GOLF_TIMES_MS, type GolfControl, type GolfView } from "../hooks/use-golf.js";
import { useNumbers } from "../hooks/use-numbers.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { asSentence, countOf } from "../wording.js";
import { Button } from "./button.js";
import { Card, goToCard } from "./card.js";
import { Drawn, NumberScope } from "./drawn.js";

/** A long program may be shortened hundreds of times. */
const MOST_LISTED = 30;

interface FoundProps {
  found: Improvement;
  isBest: boolean;
  isInUse: boolean;
  isStale: boolean;
  onUse(): void;
}

function Found({ found: { code, bytes, endsInError }, isBest, isInUse, isStale, onUse }: FoundProps): VNode {
  return (
    <li class={isBest ? "found best" : "found"}>
      <span class="hint">{countOf(bytes, "byte")}</span>
      <span>
        <code>
          <Drawn text={visibleLines(code)} />
        </code>
        {endsInError && <small class="hint">Ends in an error, after the right output.</small>}
      </span>
      <Button class={isBest ? "primary" : ""} isOff={isInUse || isStale} onClick={onUse}>
        {isInUse ? "In use" : "Use"}
      </Button>
    </li>
  );
}

function statusOf({ task, result, failure, improvements }: GolfView): string {
  if (failure !== undefined) return failure;
  if (result) return describeResult(result);
  const goal = task.code === "" ? "a program that passes the cases" : "a shorter program";
  return improvements.length > 0
    ? `Best so far: ${countOf(improvements[0].bytes, "byte")}.`
    : `Looking for ${goal}…`;
}

function describeTime(timeMs: number): string {
  return timeMs < 60_000 ? `${timeMs / 1000} s` : `${timeMs / 60_000} min`;
}

interface GolfCardProps {
  view: GolfView;
  golf: GolfControl;
  control: WorkspaceControl;
}

export function GolfCard({ view, golf, control }: GolfCardProps): VNode {
  const { task, timeMs, progress, result } = view;
  const { workspace } = control;
  const { isSearching, isStale } = golf;
  const listed = view.improvements.slice(0, MOST_LISTED);
  const numbers = useNumbers(
    task.language,
    listed.map(({ code }) => code),
  );
  const early = useMemo(() => coincidenceWarning(task.cases), [task]);
  const warnings = result?.warnings ?? (early ? [early] : []);
  const cannotStart = workspace.cases.length === 0;
  useLayoutEffect(() => goToCard("golf"), []);

  function use({ code, bytes }: Improvement): void {
    control.open({ ...workspace, code }, true, `Now ${countOf(bytes, "byte")}.`);
  }

  return (
    <Card name="golf" title="Golf" closing={{ label: "Close the search", run: golf.close }}>
      <p role="status">{statusOf(view)}</p>
      {isSearching && <progress aria-label="Time used" max={timeMs} value={progress?.elapsedMs ?? 0} />}
      {progress && progress.candidates > 0 && <p class="hint tried">{describeProgress(progress)}</p>}
      <NumberScope.Provider value={numbers}>
        <ol class="finds">
          {listed.map((found, index) => (
            <Found
              key={found.code}
              {...{ found, isStale }}
              isBest={index === 0}
              isInUse={found.code === workspace.code}
              onUse={() => use(found)}
            />
          ))}
        </ol>
      </NumberScope.Provider>
      {listed.length > 0 && !isStale && <p class="caveat">{GOLF_CAVEAT}</p>}
      {isStale && (
        <p class="hint warn">The cases, header, footer or mode have changed since. Search again.</p>
      )}
      {warnings.map((warning) => (
        <p class="hint warn" key={warning}>
          {asSentence(warning)}
        </p>
      ))}
      <div class="toolbar">
        <Button isOff={!isSearching && cannotStart} onClick={isSearching ? golf.stop : golf.start}>
          {isSearching ? "Stop searching" : "Search again"}
        </Button>
        <Button isOff={cannotStart} onClick={() => golf.start({ fromCasesAlone: true })}>
          From the cases alone
        </Button>
        <select
          class="push"
          aria-label="Time for the next search"
          value={golf.nextTimeMs}
          onChange={(event) => golf.setNextTimeMs(Number(event.currentTarget.value))}
        >
          {GOLF_TIMES_MS.map((choice) => (
            <option key={choice} value={choice}>
              {describeTime(choice)}
            </option>
          ))}
        </select>
      </div>
    </Card>
  );
}
