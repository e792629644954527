import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { RunOptions } from "../src/index.js";
import { peakMegabytes } from "./peak-memory.js";
import { timeCall } from "./time-call.js";
import type { Workload } from "./workload.js";

// The child process of a measurement: it times one call and prints a `Measurement`.

export type Subject =
  | { library: string; code: string; options: RunOptions; fails?: boolean }
  | { workloads: string; name: string; stdin: string };

export interface Measurement {
  readonly ms: number;
  readonly peakMb: number;
  readonly stdout: string;
}

async function prepare(subject: Subject): Promise<() => string> {
  if ("library" in subject) {
    const { run }: typeof import("../src/index.js") = await import(pathToFileURL(subject.library).href);
    return () => {
      const { stdout, stderr, exitCode } = run(subject.code, subject.options);
      if ((exitCode !== 0) !== Boolean(subject.fails)) throw new Error(`status ${exitCode}: ${stderr}`);
      return stdout;
    };
  }
  const { workloads }: { workloads: Workload[] } = await import(pathToFileURL(subject.workloads).href);
  const [{ plain }] = workloads.filter(({ name }) => name === subject.name);
  return () => plain(subject.stdin);
}

const action = await prepare(JSON.parse(readFileSync(process.argv[2], "utf8")));
const { result: stdout, ms } = timeCall(action);
console.log(JSON.stringify({ ms, peakMb: peakMegabytes(), stdout } satisfies Measurement));
