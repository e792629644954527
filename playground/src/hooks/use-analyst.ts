import { useEffect, useMemo, useState } from "preact/hooks";
import { LatestTask } from "../engine/latest.js";

/** The analyst's latest answer to a question that is asked again whenever its inputs change. */
export function useAnalyst<T>(ask: () => Promise<T>, inputs: readonly unknown[]): T | undefined {
  const [answer, setAnswer] = useState<T>();
  const queue = useMemo(() => new LatestTask(), []);
  useEffect(() => queue.request(() => ask().then(setAnswer, () => setAnswer(undefined))), inputs);
  return answer;
}
