import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "../..");

function readLines(path) {
  const lines = readFileSync(path, "utf8").split("\n");
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

export function conformanceCases(id) {
  return readLines(join(root, "tests/conformance", `${id}.jsonl`));
}

/**
 * The project's own cases, one file a feature. They have the conformance format, where `mode` defaults to
 * "both", `stdin` and `stdout` to "" and `exit` to 0, and may add `name`, `limits`, `error` (fields that the
 * error must have) and `stderr` (text that it must contain).
 */
export function ownCases(id) {
  const folder = join(root, "tests/languages", id, "cases");
  const files = readdirSync(folder);
  if (files.length === 0) throw new Error(`${folder} holds no cases`);
  return files.map((file) => ({ file, cases: readLines(join(folder, file)) }));
}

export function modesOf({ mode = "both" }) {
  return { manual: [false], original: [true], both: [false, true] }[mode];
}

/** Each example program with the cases in the `.cases.json` file beside it. */
export function examplePrograms(id) {
  const folder = join(root, "examples", id);
  const programs = readdirSync(folder).filter((file) => !file.endsWith(".json"));
  return programs.map((file) => ({
    file,
    code: readFileSync(join(folder, file), "utf8").replace(/\n$/, ""),
    cases: JSON.parse(readFileSync(join(folder, file.replace(/\.[^.]+$/, ".cases.json")), "utf8")),
  }));
}

/** The world of the command tables' examples: two files, and a shell that knows `exit N`. */
export function exampleCapabilities() {
  const files = new Map([
    ["hello.txt", "Hello"],
    ["square.fyn", "d*"],
  ]);
  return {
    shell: (command) => ({ status: Number(/^exit (\d+)$/.exec(command)?.[1] ?? 127) }),
    readFile: (path) => {
      if (!files.has(path)) throw new Error("no such file");
      return files.get(path);
    },
    writeFile: (path, text) => void files.set(path, text),
  };
}
