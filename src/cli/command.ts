import manifest from "../../package.json" with { type: "json" };
import { Halt, ProgramError } from "../core/errors.js";
import { provideBuiltins } from "../core/platform.js";
import { visible } from "../core/preview.js";
import { STDERR, STDOUT, writeFully } from "../node/stdio.js";
import { Arguments, FileError, type Flags, UsageError } from "./arguments.js";

export interface CliCommand {
  /** How it is called, such as "pentaglot check". */
  readonly name: string;
  readonly synopsis: string;
  readonly description: string;
  readonly flags: Flags;
  readonly maxPositionals: number;
  /** Exit statuses for wrong usage and an unreadable file, where they are not 2. */
  readonly statuses?: { readonly usage?: number; readonly file?: number };
  /** Gives the exit status. */
  run(args: Arguments): Promise<number>;
}

const EXIT_USAGE = 2;
const EXIT_INTERNAL = 70;

export function print(text: string): void {
  writeFully(STDOUT, text);
}

export function printError(text: string): void {
  writeFully(STDERR, text);
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value)}\n`);
}

export function flagsOf(command: CliCommand): Flags {
  return {
    ...command.flags,
    help: { short: "h", help: "show this help" },
    version: { short: "v", help: "show the version" },
  };
}

export function helpOf(command: CliCommand): string {
  const rows = Object.entries(flagsOf(command)).map(([name, { short, value, optionalValue, help }]) => {
    const operand = value ? ` ${value}` : optionalValue ? `[=${optionalValue}]` : "";
    return `  ${`${short ? `-${short},` : "   "} --${name}${operand}`.padEnd(26)}${help}\n`;
  });
  return `Usage: ${command.name} ${command.synopsis}\n\n${command.description}\n\nOptions:\n${rows.join("")}`;
}

async function dispatch(command: CliCommand, words: readonly string[]): Promise<number> {
  const args = new Arguments(words, flagsOf(command));
  if (args.has("help") || args.has("version")) {
    print(args.has("help") ? helpOf(command) : `pentaglot ${manifest.version}\n`);
    return 0;
  }
  const extra = args.positionals[command.maxPositionals];
  if (extra !== undefined) throw new UsageError(`unexpected argument ${JSON.stringify(extra)}`);
  return command.run(args);
}

/** Says what went wrong, never with a stack trace, and gives the exit status. */
export function reportFailure(command: CliCommand, error: unknown): number {
  if (error instanceof Halt) return error.status;
  const [program] = command.name.split(" ");
  const say = (text: string): boolean => process.stderr.write(`${program}: ${text}\n`);
  const message = visible(error instanceof Error ? error.message : String(error));
  if (error instanceof UsageError) {
    say(`${message}\nSee '${command.name} --help'.`);
    return command.statuses?.usage ?? EXIT_USAGE;
  }
  const isKnown = error instanceof FileError || error instanceof ProgramError;
  say(isKnown ? message : `internal error, please report it: ${message}`);
  if (error instanceof FileError) return command.statuses?.file ?? EXIT_USAGE;
  return isKnown ? 1 : EXIT_INTERNAL;
}

/** Runs a command as the whole process. `advise` may reword a fault in how it was called. */
export async function main(
  command: CliCommand,
  words: readonly string[],
  advise?: (error: UsageError | FileError) => Promise<string | undefined>,
): Promise<never> {
  provideBuiltins(require);
  const fail = async (error: unknown): Promise<number> => {
    const advice = (error instanceof UsageError || error instanceof FileError) && (await advise?.(error));
    return reportFailure(command, advice ? new UsageError(advice) : error);
  };
  process.exit(await dispatch(command, words).catch(fail));
}
