import { statSync } from "node:fs";
import { UsageError } from "../arguments.js";
import { type CliCommand, main, reportFailure } from "../command.js";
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
  ["lsp", () => import("../commands/lsp.js")],
]);

function start(words: readonly string[]): void {
  const load = subcommands.get(words[0]);
  const perform = (command: CliCommand): Promise<never> =>
    main(command, words.slice(load ? 1 : 0), async (error) =>
      (await import("../advice.js")).advise(error, command, words, subcommands),
    );
  if (load) load().then(({ command }) => perform(command));
  else perform(run);
}

async function help(topic = "run"): Promise<void> {
  if (subcommands.has(topic)) start([topic, "--help"]);
  else if (topic === "help" || topic.startsWith("-")) start(["--help"]);
  else {
    const { adviseOnTopic } = await import("../advice.js");
    process.exitCode = reportFailure(run, new UsageError(adviseOnTopic(topic, subcommands)));
  }
}

const words = process.argv.slice(2);
// A script may be named `help`.
if (words[0] === "help" && !statSync("help", { throwIfNoEntry: false })?.isFile()) help(words[1]);
else start(words);
