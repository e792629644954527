import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Lane } from "../../../src/editors/lsp/lane.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function laneOfFakes() {
  const workers = [];
  const lane = new Lane({
    startWorker({ onMessage, onCrash }) {
      const worker = {
        orders: [],
        isEnded: false,
        post: (order) => worker.orders.push(order),
        terminate: () => (worker.isEnded = true),
        begin: () => onMessage({ kind: "begun" }),
        answer: (result) => onMessage({ kind: "done", result }),
        crash: onCrash,
      };
      workers.push(worker);
      return worker;
    },
  });
  const run = (order, signal) =>
    lane.run(order, { timeMs: 5000, signal }).catch((error) => `failed: ${error.message}`);
  return { workers, run };
}

test.each([
  ["hangs", () => vi.advanceTimersByTime(5000), "failed: it took too long"],
  ["crashes", (worker) => worker.crash("out of memory"), "failed: out of memory"],
])("a worker that %s costs its own job only", async (_, befall, outcome) => {
  const { workers, run } = laneOfFakes();
  const answers = Promise.all([run("a"), run("b")]);
  workers[0].begin();
  befall(workers[0]);
  workers[0].answer("too late");
  workers[0].crash("it was ended");
  workers[1].answer("B");
  expect(await answers).toEqual([outcome, "B"]);
  expect(workers.map(({ orders, isEnded }) => [orders, isEnded])).toEqual([
    [["a"], true],
    [["b"], false],
  ]);
});

test("the time that a worker takes to load is not its job's", async () => {
  const { workers, run } = laneOfFakes();
  const answer = run("a");
  vi.advanceTimersByTime(20_000);
  workers[0].begin();
  vi.advanceTimersByTime(4000);
  workers[0].answer("A");
  expect(await answer).toBe("A");
});

test.each([
  [100, 1],
  [1000, 2],
])("abandoned jobs are dropped; if one runs on for %i ms, %i workers are needed", async (timeMs, count) => {
  const { workers, run } = laneOfFakes();
  const controller = new AbortController();
  const abandoned = Promise.all([run("a", controller.signal), run("b", controller.signal)]);
  const wanted = run("c");
  workers[0].begin();
  controller.abort(new Error("stale"));
  expect(await abandoned).toEqual(["failed: stale", "failed: stale"]);
  vi.advanceTimersByTime(timeMs);
  workers[0].answer("A");
  workers.at(-1).answer("C");
  expect(await wanted).toBe("C");
  expect(workers.flatMap(({ orders }) => orders)).toEqual(["a", "c"]);
  expect(workers).toHaveLength(count);
});
