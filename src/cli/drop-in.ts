import type { ErrorReason } from "../core/errors.js";
import { catalog, type LanguageId } from "../languages/catalog.js";
import type { Arguments, Flags } from "./arguments.js";
import { type CliCommand, helpOf, main, print } from "./command.js";
import { runProgram } from "./commands/run.js";
import { encodingFlag, runFlags, runSettings } from "./flags.js";
import { programFromCode, programFromFile } from "./program.js";

/** What a drop-in's arguments ask for. */
export type Request = { code: string } | { path: string } | "repl" | "help";

/** A command that stands in for an author's interpreter, with its arguments and exit statuses. */
export interface DropIn extends Pick<CliCommand, "name" | "synopsis" | "statuses"> {
  readonly language: LanguageId;
  readonly flags?: Flags;
  /** Whether arguments after the file are ignored, as opposed to wrong. */
  readonly ignoresArguments?: boolean;
  request(args: Arguments): Request;
  /** The author's status for a faulty program, where it is not 1. */
  faultStatus?(reason: ErrorReason | undefined): number;
}

export function runDropIn({
  language,
  request,
  faultStatus,
  flags,
  ignoresArguments,
  ...identity
}: DropIn): Promise<never> {
  const command: CliCommand = {
    ...identity,
    description: `Runs ${catalog[language].name} programs on Pentaglot, behaving as the author's interpreter does.`,
    flags: {
      ...flags,
      original: { help: "follow the author's interpreter (the default)" },
      manual: { help: "follow the manual where the two conflict" },
      ...encodingFlag,
      ...runFlags,
    },
    maxPositionals: ignoresArguments ? Infinity : 1,
    async run(args): Promise<number> {
      const settings = { ...runSettings(args), original: !args.has("manual") };
      const wanted = request(args);
      if (wanted === "help") {
        print(helpOf(command));
        return 0;
      }
      if (wanted === "repl") return (await import("./commands/repl.js")).startRepl(language, args, settings);
      const program =
        "code" in wanted
          ? programFromCode(language, wanted.code)
          : programFromFile(language, wanted.path, args);
      const { exitCode, error, reason } = await runProgram(program, args, settings);
      return error && error.kind !== "limit" && faultStatus ? faultStatus(reason) : exitCode;
    },
  };
  return main(command, process.argv.slice(2));
}

/** For the tools that take a REPL switch, code or a file, and show their usage without any. */
export function replCodeOrFile(args: Arguments, replFlag: string, codeFlag: string): Request {
  const code = args.text(codeFlag);
  const [path] = args.positionals;
  if (args.has(replFlag)) return "repl";
  if (code !== undefined) return { code };
  return path === undefined ? "help" : { path };
}
