import { dataOf, type GolfPort, type GolfWorker, type Order, type Report } from "./protocol.js";
import { Scheduler } from "./scheduler.js";
import { plansFor } from "./strategies.js";
import { WorkerSearch } from "./worker-search.js";

function obeying(report: (report: Report) => void): (order: Order) => void {
  let search: WorkerSearch | undefined;
  let scheduler: Scheduler | undefined;
  return (order) => {
    if (order.kind === "continue") {
      if (order.best) search?.adopt(order.best);
      if (scheduler) report({ kind: "status", status: scheduler.runSlice() });
      return;
    }
    const { start, candidates } = order.assignment;
    search = new WorkerSearch(order.assignment, (solution) => report({ kind: "found", solution }));
    const failedCases = start === undefined ? [] : search.submit(start);
    const onFault = (message: string): void => report({ kind: "fault", message });
    if (failedCases.length > 0) report({ kind: "startFails", failedCases });
    else scheduler = new Scheduler(search, plansFor(search), candidates, onFault);
  };
}

/** Makes this thread a worker of `golf`: call `serveGolf(self)` in the script that `startWorker` starts. */
export function serveGolf(port: GolfPort): void {
  const obey = obeying((report) => port.postMessage(report));
  port.addEventListener("message", (event) => obey(dataOf(event)));
}

/** A worker in the caller's own thread, which lets other events in between its slices. */
export function startLocalWorker(): GolfWorker {
  const events = new EventTarget();
  const timers = new Set<ReturnType<typeof setTimeout>>();
  const emit = (type: string, fields: object): boolean =>
    events.dispatchEvent(Object.assign(new Event(type), fields));
  const obey = obeying((data) => emit("message", { data }));
  return {
    addEventListener: (type, listener) => events.addEventListener(type, listener),
    postMessage(order): void {
      const timer = setTimeout(() => {
        timers.delete(timer);
        try {
          obey(order as Order);
        } catch (error) {
          emit("error", { message: String(error) });
        }
      });
      timers.add(timer);
    },
    terminate: () => timers.forEach(clearTimeout),
  };
}
