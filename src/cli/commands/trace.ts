import { displayWidth } from "../../core/display-width.js";
import type { Host } from "../../core/host.js";
import { MemoryHost } from "../../core/memory-host.js";
import { cutShort, visible } from "../../core/preview.js";
import { STDERR } from "../../node/stdio.js";
import { StdioHost } from "../../node/stdio-host.js";
import { runWithHost } from "../../tools/run.js";
import { formatState, snapshotting, type TraceStep } from "../../tools/trace.js";
import { type Colors, colorsFor } from "../colors.js";
import { type CliCommand, print, printError } from "../command.js";
import { grantedCapabilities, inputFlag, jsonFlag, programFlags, runFlags, runSettings } from "../flags.js";
import { loadProgram } from "../program.js";

const COMMAND_COLUMNS = 12;

function formatStep({ step, line, column, command, value, state }: TraceStep, colors: Colors): string {
  const code = visible(cutShort(command, COMMAND_COLUMNS));
  const padding = " ".repeat(Math.max(0, COMMAND_COLUMNS - displayWidth(code)));
  // A stack or tree already shows what the command produced.
  const showsValue = state.some(({ kind }) => kind !== "frames" && kind !== "variables");
  const result = showsValue || value === undefined ? "" : `value: ${visible(value)}  `;
  const place = `${`${step}`.padStart(5)}  ${`${line}:${column}`.padEnd(7)}`;
  return `${colors.dim(place)} ${colors.bold(code)}${padding} ${(result + formatState(state)).trimEnd()}\n`;
}

export const command: CliCommand = {
  name: "pentaglot trace",
  synopsis: "FILE | -l LANGUAGE -e CODE [options]",
  description:
    "Runs a program and prints each step on standard error: its place, the command and the state after it.\n" +
    "With --json, standard output holds one object with the steps and the result.",
  flags: {
    ...programFlags,
    ...inputFlag,
    ...jsonFlag,
    ...runFlags,
  },
  maxPositionals: 1,
  async run(args): Promise<number> {
    const { source, ...program } = await loadProgram(args);
    const json = args.has("json");
    const settings = runSettings(args);
    const stdio = new StdioHost(await grantedCapabilities(args, !json), args.text("input"));
    const memory = new MemoryHost("");
    const writer: Host = json ? memory : stdio;
    const host: Host = {
      read: (timeMs) => stdio.read(timeMs),
      prompt: (text) => stdio.prompt(text),
      write: (bytes) => writer.write(bytes),
      writeError: (text) => writer.writeError(text),
      capabilities: stdio.capabilities,
      heap: stdio.heap,
    };
    const colors = colorsFor(STDERR);
    const tracer = snapshotting(source, (step) => {
      if (json) print(`${step.step > 1 ? "," : ""}\n${JSON.stringify(step)}`);
      else printError(formatStep(step, colors));
    });
    // The JSON is written as the steps come, since there may be millions.
    if (json) print('{"steps":[');
    const { exitCode, error = null } = runWithHost(source, host, { ...settings, ...program, tracer });
    const { stdout, stderr } = memory;
    if (json) print(`\n],${JSON.stringify({ stdout, stderr, exitCode, error }).slice(1)}\n`);
    return exitCode;
  },
};
