import { type CliCommand, main } from "../command.js";
import { command as run } from "../commands/run.js";

/** Loaded on demand, so that a plain run pays for none of them. */
const subcommands = new Map<string, () => Promise<{ command: CliCommand }>>([
  ["run", async () => ({ command: run })],
  ["repl", () => import("../commands/repl.js")],
  ["explain", () => import("../commands/explain.js")],
  ["check", () => import("../commands/check.js")],
  ["trace", () => import("../commands/trace.js")],
  ["test", () => import("../commands/test.js")],
  ["golf", () => import("../commands/golf.js")],
  ["doc", () => import("../commands/doc.js")],
  ["batch", () => import("../commands/batch.js")],
  ["playground", () => import("../commands/playground.js")],
  ["dap", () => import("../commands/dap.js")],
]);

const words = process.argv.slice(2);
const load = subcommands.get(words[0]);
if (load) load().then(({ command }) => main(command, words.slice(1)));
else main(run, words);
