import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Notify } from "../components/notice.js";
import { runner } from "../engine/client.js";
import { callKeepingOutput } from "../engine/cut-off.js";
import type { CaseVerdict } from "../engine/judge.js";
import { TIME_LIMITS_MS } from "../engine/time-limits.js";
import type { Case, Workspace } from "../workspace.js";
import { type DebugControl, useDebugger } from "./use-debugger.js";
import { type RunView, useRun } from "./use-run.js";

async function judge(workspace: Workspace, testCase: Case): Promise<CaseVerdict> {
  const judged = await callKeepingOutput(
    (engine, output) => engine.judge({ ...workspace, cases: [] }, testCase, output),
    TIME_LIMITS_MS.testCase,
  );
  return "answer" in judged ? judged.answer : { ...judged.cutOff, passed: false };
}

/** Everything that runs the program. One worker serves it all, so one thing happens at a time. */
export interface Session {
  readonly activity: "running" | "testing" | "recording" | undefined;
  readonly output: RunView;
  readonly verdicts: ReadonlyMap<Case, CaseVerdict>;
  readonly debug: DebugControl;
  run(): void;
  /** Takes the cases if they have only just been changed. */
  runCases(cases?: readonly Case[]): void;
  startDebugging(): void;
  stop(): void;
}

export function useSession(workspace: Workspace, generation: number, notify: Notify): Session {
  const [activity, setActivity] = useState<Session["activity"]>();
  const [verdicts, setVerdicts] = useState<Session["verdicts"]>(new Map());
  const fail = (error: Error): void => {
    stop();
    notify(error.message, "error");
  };
  const run = useRun();
  const debug = useDebugger(fail, ({ stdout, error }) => {
    run.showStopped(stdout);
    notify(`The recording was stopped: ${error.message}.`, "error");
  });
  // A key press right after an edit must see that edit.
  const latest = useRef(workspace);
  latest.current = workspace;

  function stop(): void {
    if (activity || debug.view) runner.stop();
    run.abandon();
    debug.close();
    setActivity(undefined);
  }

  function begin(kind: Session["activity"], action: (workspace: Workspace) => Promise<void>): void {
    stop();
    setActivity(kind);
    action(latest.current).then(() => setActivity(undefined), fail);
  }

  async function judgeAll(tested: Workspace): Promise<void> {
    setVerdicts(new Map());
    for (const testCase of tested.cases) {
      const verdict = await judge(tested, testCase);
      setVerdicts((before) => new Map(before).set(testCase, verdict));
    }
  }

  // Verdicts and recordings hold for the program that they were made of.
  const { code, header, footer, original, stdin } = workspace;
  useLayoutEffect(() => {
    setVerdicts(new Map());
    if (activity === "testing") stop();
  }, [code, header, footer, original, generation]);
  useLayoutEffect(() => {
    if (debug.view || activity === "recording") stop();
  }, [code, header, footer, original, stdin]);
  useLayoutEffect(() => {
    stop();
    run.clear();
  }, [generation]);

  return {
    activity,
    output: run.view,
    verdicts,
    debug,
    stop,
    run: () =>
      begin("running", async (started) => {
        await run.start(started);
        setActivity("testing");
        await judgeAll(latest.current);
      }),
    runCases: (cases) => begin("testing", (tested) => judgeAll({ ...tested, cases: cases ?? tested.cases })),
    startDebugging: () => begin("recording", debug.start),
  };
}
