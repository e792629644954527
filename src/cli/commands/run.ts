import { execute, type Outcome } from "../../core/execute.js";
import { WrappedSource } from "../../core/wrapping.js";
import { StdioHost } from "../../node/stdio-host.js";
import type { Arguments } from "../arguments.js";
import { type CliCommand, printError } from "../command.js";
import {
  grantedCapabilities,
  inputFlag,
  programFlags,
  type RunSettings,
  runFlags,
  runSettings,
} from "../flags.js";
import { loadEngine, loadLanguage } from "../load-engine.js";
import { loadProgram, type Program } from "../program.js";

function printGenerated(source: string): void {
  printError(`// Generated code; k holds its constants.\n${source}\n`);
}

export async function runProgram(program: Program, args: Arguments, settings: RunSettings): Promise<Outcome> {
  const host = new StdioHost(await grantedCapabilities(args, true), args.text("input"));
  const engine = await loadEngine(program.language);
  const options = { ...settings, fileName: program.fileName };
  const internals = args.has("emit") ? { onGenerated: printGenerated } : undefined;
  return execute(engine, WrappedSource.of(program.source, program), host, options, internals);
}

/** It needs the language's tooling, which a run that succeeds never loads. */
async function hintAtConflicts(program: Program, outcome: Outcome): Promise<void> {
  const { conflicts } = await loadEngine(program.language);
  if (conflicts.length === 0) return;
  const { conflictsReached, formatConflictHint } = await import("../../tools/conflict-hint.js");
  const source = WrappedSource.of(program.source, program);
  printError(formatConflictHint(conflictsReached(await loadLanguage(program.language), source, outcome)));
}

export const command: CliCommand = {
  name: "pentaglot",
  synopsis: "[run] FILE | -l LANGUAGE -e CODE [options]",
  description: `Runs a program in @, Algebraic Programming Language, .@, Fynyl or Jagl. A file's extension
picks its language: .at, .alg, .dotat, .fyn, .agl, or .@ for either @ or .@. Failing that, its #! line does.

Commands (pentaglot help COMMAND tells more):
  run         run a program; the default
  repl        evaluate lines one by one
  explain     break a program down, command by command
  check       find mistakes without running
  trace       show every step of a run
  test        run a program against cases
  golf        find a shorter program that passes the cases
  doc         list or search a language's commands
  batch       run many untrusted programs from JSON Lines
  playground  serve the browser playground
  dap         debug for an editor, over the Debug Adapter Protocol
  lsp         serve an editor as its language server

Exit status: 0; 1 for a faulty or denied program; 2 for wrong usage or an unreadable file;
124 at a limit; or the program's own.`,
  flags: {
    ...programFlags,
    ...inputFlag,
    ...runFlags,
    emit: { help: "print the JavaScript that the run generates on standard error" },
  },
  maxPositionals: 1,
  async run(args): Promise<number> {
    const settings = runSettings(args);
    const program = await loadProgram(args);
    const outcome = await runProgram(program, args, settings);
    if (outcome.error && !settings.original) await hintAtConflicts(program, outcome);
    return outcome.exitCode;
  },
};
