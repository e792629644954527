// What a command line that failed probably meant. Loaded only then.

import { existsSync } from "node:fs";
import { listInWords } from "../core/commands.js";
import { visible } from "../core/preview.js";
import { catalog, isLanguageId } from "../languages/catalog.js";
import { findLanguage } from "../languages/detect.js";
import { Arguments, UnknownFlagError } from "./arguments.js";
import { type CliCommand, flagsOf } from "./command.js";
import { nearestLanguage, STDIN_PATH } from "./program.js";
import { didYouMean, nearest } from "./suggest.js";

export type Subcommands = ReadonlyMap<string, () => Promise<{ command: CliCommand }>>;

/** What other tools call ours. */
const COMMAND_NAMES: Readonly<Record<string, string>> = {
  eval: "run",
  exec: "run",
  shell: "repl",
  lint: "check",
  debug: "trace",
  step: "trace",
  judge: "test",
  shorten: "golf",
  man: "doc",
  search: "doc",
  serve: "playground",
};

const FILE_NAME = /^[\w.~/\\: -]*\.[a-z@]+$|^\.{0,2}\/\w/i;

function isFile(word: string): boolean {
  return word === STDIN_PATH || existsSync(word);
}

/** As a POSIX shell reads it. */
function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function meant(problem: string, words: readonly string[]): string {
  return `${problem}; did you mean: ${visible(["pentaglot", ...words].map(quoted).join(" "))}`;
}

/** The words, with the first that is `word` replaced. */
function replacing(words: readonly string[], word: string, ...replacement: string[]): string[] {
  const index = words.findIndex(
    (each, at) => each === word && !/^(-[le]|--(eval|language|input))$/.test(words[at - 1]),
  );
  return words.toSpliced(index, 1, ...replacement);
}

/** The first word of a plain run, when that is no file. */
function adviseOnCommand(words: readonly string[], subcommands: Subcommands): string | undefined {
  const [first] = words;
  if (first === undefined || first.startsWith("-") || isFile(first) || findLanguage(first)) return undefined;
  if (!/^[a-z][a-z-]*$/i.test(first)) return undefined;
  const name = nearest(first, [...subcommands.keys(), "help", "version"], COMMAND_NAMES);
  if (!name && nearestLanguage(first)) return undefined;
  const suggestion = name === "version" ? "--version" : name;
  return `there is no command or file named ${JSON.stringify(first)}${didYouMean(suggestion)}`;
}

async function adviseOnFlag(typed: string, subcommands: Subcommands): Promise<string | undefined> {
  const owners = new Map<string, string[]>();
  for (const [name, load] of subcommands) {
    for (const flag of Object.keys((await load()).command.flags))
      owners.set(flag, [...(owners.get(flag) ?? []), name]);
  }
  const flag = nearest(typed, [...owners.keys()]);
  return (
    flag &&
    `unknown option --${typed}; --${flag} is an option of ${listInWords(owners.get(flag) ?? [], "and")}`
  );
}

/** A language, code, cases or input that stands where only a file may. */
function adviseOnOperands(
  command: CliCommand,
  args: Arguments,
  words: readonly string[],
): string | undefined {
  const [first, second] = args.positionals;
  const isRepl = command.name === "pentaglot repl";
  if (first === undefined || (isRepl && isLanguageId(first))) return undefined;
  const isCode = (word: string): boolean => !isFile(word) && !FILE_NAME.test(word);
  const language = !args.has("language") && !isFile(first) && (findLanguage(first) ?? nearestLanguage(first));
  if (language) {
    const problem = `${catalog[language].name} is a language, and goes after -l`;
    if (second === undefined && !args.has("eval")) {
      const code = command.synopsis.includes("[-e CODE]") ? [] : ["-e", "CODE"];
      if (!isRepl && command.name !== "pentaglot")
        return meant(problem, replacing(words, first, "-l", language, ...code));
      return meant(`there is no file named ${JSON.stringify(first)}`, ["repl", language]);
    }
    const flagged = replacing(words, first, "-l", language);
    return meant(
      problem,
      second !== undefined && isCode(second) ? replacing(flagged, second, "-e", second) : flagged,
    );
  }
  if (args.has("eval")) return isCode(first) ? "-e takes one argument, so put the code in quotes" : undefined;
  if (isCode(first) && second === undefined && /[^\w./\\-]|^-?\d/.test(first)) {
    const chosen = args.has("language") ? [] : ["-l", "LANGUAGE"];
    const problem = `there is no file named ${JSON.stringify(first)}, and code goes after -e`;
    return meant(problem, replacing(words, first, ...chosen, "-e", first));
  }
  if (!isFile(first))
    return first.includes(".") ? undefined : `there is no file named ${JSON.stringify(first)}`;
  if (second === undefined) return undefined;
  const flag = isFile(second) ? "cases" : isCode(second) && "input";
  if (!flag || !Object.hasOwn(command.flags, flag) || args.has(flag)) return undefined;
  return meant(
    `unexpected argument ${JSON.stringify(second)}`,
    replacing(words, second, `--${flag}`, second),
  );
}

/** A better message than the error's own, if there is one. `words` is the whole command line. */
export async function advise(
  error: unknown,
  command: CliCommand,
  words: readonly string[],
  subcommands: Subcommands,
): Promise<string | undefined> {
  const isNamed = subcommands.has(words[0]);
  const mistyped = isNamed ? undefined : adviseOnCommand(words, subcommands);
  if (mistyped) return mistyped;
  if (error instanceof UnknownFlagError) {
    return Object.hasOwn(flagsOf(command), error.flag) ? undefined : adviseOnFlag(error.flag, subcommands);
  }
  // `-language` reads as `-l anguage`.
  const halved = words.find((word) => word.startsWith("-") && Object.hasOwn(command.flags, word.slice(1)));
  if (halved) return meant("a long option has two dashes", replacing(words, halved, `-${halved}`));
  if (!Object.hasOwn(command.flags, "eval")) return undefined;
  let args: Arguments;
  try {
    args = new Arguments(words.slice(isNamed ? 1 : 0), command.flags);
  } catch {
    return undefined;
  }
  const late = isNamed ? undefined : args.positionals.find((word) => subcommands.has(word) && !isFile(word));
  if (late) {
    const rest = replacing(words, late);
    const hasLanguage = !isFile(rest[0] ?? STDIN_PATH) && findLanguage(rest[0]) && late !== "doc";
    return meant("the command comes first", [late, ...(hasLanguage ? ["-l"] : []), ...rest]);
  }
  return adviseOnOperands(command, args, words);
}

/** For `pentaglot help TOPIC`, where the topic is no command. */
export function adviseOnTopic(topic: string, subcommands: Subcommands): string {
  const problem = `there is no command named ${JSON.stringify(topic)}`;
  const name = nearest(topic, [...subcommands.keys()], COMMAND_NAMES);
  const language = findLanguage(topic) ?? nearestLanguage(topic);
  if (name) return meant(problem, ["help", name]);
  return language ? meant(problem, ["doc", language]) : problem;
}
