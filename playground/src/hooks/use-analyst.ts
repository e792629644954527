import type { Remote } from "comlink";
import { useEffect, useMemo, useState } from "preact/hooks";
import { analyst } from "../engine/client.js";
import { LatestTask } from "../engine/latest.js";
import type { Engine } from "../engine/worker.js";

/** The analyst's latest answer to a question that is asked again whenever its inputs change. */
export function useAnalyst<T>(
  ask: (engine: Remote<Engine>) => Promise<T>,
  inputs: readonly unknown[],
): T | undefined {
  const [answer, setAnswer] = useState<T>();
  const queue = useMemo(() => new LatestTask(), []);
  useEffect(() => queue.request(() => analyst.call(ask).then(setAnswer, () => setAnswer(undefined))), inputs);
  return answer;
}
