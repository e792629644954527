import { execute } from "../../../src/core/execute.js";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { normalizeText } from "../../../src/core/source.js";
import { language } from "../../../src/languages/dotat/index.js";
import { Interpreter } from "../../../src/languages/dotat/interpret.js";
import { parse } from "../../../src/languages/dotat/parse.js";

/** Runs a program, compiling each method after the given number of calls instead of when it is hot. */
export function runCompilingAfter(calls, code, { stdin = "", ...options }) {
  const run = (source, machine) =>
    new Interpreter(machine, calls).evaluate(parse(source, 0, machine.original));
  const host = new MemoryHost(stdin);
  const { exitCode, error } = execute({ ...language, run }, normalizeText(code), host, options);
  return { stdout: host.stdout, stderr: host.stderr, exitCode, error };
}
