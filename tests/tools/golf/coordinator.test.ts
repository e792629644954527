import { expect, test } from "vitest";
import { golf, judge } from "../../../src/index.js";
import { Scheduler } from "../../../src/tools/golf/scheduler.js";
import { startLocalWorker } from "../../../src/tools/golf/worker.js";

const CASES = [{ stdin: "", stdout: "a" }];
const solution = (code, endsInError = false) => ({ code, bytes: code.length, endsInError });

/** Starts a search whose workers the test plays. */
function withPuppets(jobs) {
  const workers = [];
  const heard = [];
  const startWorker = () => {
    const listeners = {};
    const worker = {
      orders: [],
      isTerminated: false,
      postMessage: (order) => worker.orders.push(order),
      addEventListener: (type, listener) => Object.assign(listeners, { [type]: listener }),
      terminate: () => Object.assign(worker, { isTerminated: true }),
      find: (...found) => listeners.message({ data: { kind: "found", solution: solution(...found) } }),
      report: (status) =>
        listeners.message({
          data: {
            kind: "status",
            status: { candidates: 10, exhaustedBytes: 0, state: "working", ...status },
          },
        }),
      die: (message) => listeners.error({ message }),
    };
    workers.push(worker);
    return worker;
  };
  const controller = new AbortController();
  const onImprovement = ({ code }) => heard.push(code);
  const result = golf(null, CASES, {
    language: "fynyl",
    jobs,
    startWorker,
    onImprovement,
    signal: controller.signal,
  });
  const stop = () => {
    controller.abort();
    return result;
  };
  return { workers, heard, result, stop };
}

test("each worker gets a share, and hears of what another found", async () => {
  const { workers, heard, stop } = withPuppets(2);
  expect(workers.map(({ orders }) => orders[0].assignment.share)).toEqual(
    [0, 1].map((index) => ({ index, count: 2 })),
  );
  workers[0].find("abcd", true);
  workers[1].find("longer");
  workers[1].find("efgh");
  workers[0].find("ijkl");
  workers[0].report();
  expect(workers[0].orders.at(-1).best.code).toBe("efgh");
  expect(heard).toEqual(["abcd", "efgh"]);
  expect(await stop()).toMatchObject({ code: "efgh", endsInError: false });
  expect(workers.every(({ isTerminated }) => isTerminated)).toBe(true);
});

test("a length is exhausted only when every share is, and the search ends when that proves the best", async () => {
  const { workers, result } = withPuppets(2);
  workers[0].find("abcd");
  workers[0].report({ exhaustedBytes: 3, polished: "abcd" });
  workers[1].report({ exhaustedBytes: 2, polished: "abcd" });
  workers[1].report({ exhaustedBytes: 3, polished: "abcd", candidates: 50 });
  expect(await result).toMatchObject({ ending: "shortest", exhaustiveBytes: 3, candidates: 60 });
});

test("a worker that dies loses neither the best nor its place in the exhaustive length", async () => {
  const { workers, stop } = withPuppets(2);
  workers[0].find("abcde");
  workers[0].report({ exhaustedBytes: 2 });
  workers[0].die("out of memory");
  workers[1].report({ exhaustedBytes: 4, polished: "abcde" });
  expect(await stop()).toMatchObject({
    code: "abcde",
    exhaustiveBytes: 2,
    ending: "stopped",
    warnings: ["a worker was lost: out of memory"],
  });
});

test("when all have died, the search ends with what they found", async () => {
  const { workers, result } = withPuppets(2);
  workers[1].find("abc");
  for (const worker of workers) worker.die("gone");
  expect(await result).toMatchObject({ code: "abc", ending: "crashed" });
});

test("an idle worker is woken by another's find", async () => {
  const { workers, stop } = withPuppets(2);
  workers[0].report({ state: "idle" });
  workers[0].report({ state: "idle" });
  const ordered = workers[0].orders.length;
  workers[1].find("abc");
  workers[1].report();
  expect(workers[0].orders.slice(ordered)).toEqual([{ kind: "continue", best: solution("abc") }]);
  await stop();
});

test("real workers share the candidates and agree on a result", async () => {
  const options = { language: "dotat", jobs: 3, startWorker: startLocalWorker, candidates: 900 };
  const result = await golf("0.d(f).a(x).e(x.&(0.p(a))).f(1)", CASES, options);
  expect(result.code).toBe(".p(a)");
  expect(judge(result.code, CASES, options).failed).toBe(0);
  expect(result.candidates).toBeGreaterThanOrEqual(900);
  expect(result.candidates).toBeLessThan(3000);
});

test("a strategy that throws is dropped, and the others go on", () => {
  const plan = (name, start) => ({ name, role: "once", start });
  function* faulty() {
    yield { candidates: 1 };
    throw new Error("a bug");
  }
  const faults = [];
  const plans = [plan("this", faulty), plan("that", () => Array(5).fill({ candidates: 10 }).values())];
  const scheduler = new Scheduler({ best: () => undefined }, plans, 1000, (fault) => faults.push(fault));
  let status = scheduler.runSlice();
  while (status.state === "working") status = scheduler.runSlice();
  expect(status).toMatchObject({ candidates: 51, state: "idle" });
  expect(faults).toEqual(["this failed: a bug"]);
});
