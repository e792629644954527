import { readFileSync } from "node:fs";
import type { LanguageId, TestCase, Wrapping } from "../../src/index.js";

export interface Task extends Wrapping {
  readonly language: LanguageId;
  readonly name: string;
  readonly start: string | null;
  readonly best: string;
  readonly bestBytes: number;
  readonly cases: readonly TestCase[];
}

/** By the name of their part of the benchmark. */
export const TASK_FILES = { tasks: "tasks.jsonl", more: "more-tasks.jsonl" };

export function readTasks(file: string): Task[] {
  const lines = readFileSync(new URL(file, import.meta.url), "utf8").split("\n");
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

/** Ten numbers and outputs that follow no short rule, so that a search runs until it is stopped. */
export function hopelessCases(lineEnd: string): TestCase[] {
  const outputs = [641, 28, 907, 353, 76, 519, 882, 130, 467, 795];
  return [3, 4, 7, 10, 12, 25, 38, 61, 96, 127].map((input, index) => ({
    stdin: `${input}\n`,
    stdout: `${outputs[index]}${lineEnd}`,
  }));
}
