import { visible, visibleLines } from "../core/preview.js";
import { isTerminal, STDERR } from "../node/stdio.js";
import type { GolfProgress, GolfResult, Improvement } from "../tools/golf/options.js";
import { countOf } from "../tools/size.js";
import type { Colors } from "./colors.js";
import { printError } from "./command.js";

const CLEAR_LINE = "\r\x1b[K";

function inSeconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`;
}

function inShort(count: number): string {
  const [unit, suffix] = count >= 1e9 ? [1e9, " billion"] : count >= 1e6 ? [1e6, " million"] : [1, ""];
  return `${unit === 1 ? count : (count / unit).toFixed(1)}${suffix}`;
}

/** One line that is redrawn, on a terminal only. */
export class ProgressLine {
  private readonly isWanted = isTerminal(STDERR) && process.env.TERM !== "dumb";
  private readonly timeMs: number;

  constructor(timeMs: number) {
    this.timeMs = timeMs;
  }

  show({ elapsedMs, candidates, exhaustiveBytes }: GolfProgress): void {
    if (!this.isWanted) return;
    const parts = [
      `${Math.floor(elapsedMs / 1000)}${this.timeMs === Infinity ? "" : `/${this.timeMs / 1000}`} s`,
      `${inShort(candidates)} tried`,
      ...(exhaustiveBytes > 0 ? [`exhaustive to ${countOf(exhaustiveBytes, "byte")}`] : []),
      "Ctrl-C stops",
    ];
    // A line that wraps could not be cleared.
    printError(CLEAR_LINE + parts.join(", ").slice(0, (process.stderr.columns || Infinity) - 1));
  }

  clear(): void {
    if (this.isWanted) printError(CLEAR_LINE);
  }
}

export function formatImprovement({ code, bytes, elapsedMs }: Improvement, colors: Colors): string {
  return `${colors.dim(inSeconds(elapsedMs).padStart(7))} ${countOf(bytes, "byte").padStart(10)}  ${visible(code)}\n`;
}

/** A POSIX shell command that writes exactly this text. */
function printfOf(code: string): string {
  const spell = (byte: number): string => {
    const character = String.fromCharCode(byte);
    return /[ -~]/.test(character) && !"'\\%-".includes(character)
      ? character
      : `\\${byte.toString(8).padStart(3, "0")}`;
  };
  return `printf '${[...new TextEncoder().encode(code)].map(spell).join("")}'`;
}

function exhaustion({ exhaustiveBytes, bytes }: GolfResult): string[] {
  if (exhaustiveBytes === 0) return [];
  if (bytes !== null && bytes <= exhaustiveBytes + 1)
    return ["No shorter program over the search's alphabet passes."];
  return [`No program of up to ${countOf(exhaustiveBytes, "byte")} over the search's alphabet passes.`];
}

function sizeOf({ bytes, startBytes }: GolfResult, code: string): string {
  const size = countOf(bytes ?? 0, "byte") + (code === "" ? ", the empty program" : "");
  if (startBytes === null) return `Found ${size}`;
  return bytes === startBytes
    ? `Found nothing shorter than ${size}`
    : `Shortened from ${startBytes} to ${size}`;
}

/** The code stands on lines of its own, to be copied. */
export function formatResult(result: GolfResult, code: string, caseCount: number): string {
  const isCopyable = visibleLines(code) === code && !/^\s|[^\S\n]\n|\s$/.test(code);
  const lines = [
    `\n${visibleLines(code)}\n`,
    `${sizeOf(result, code)} in ${inSeconds(result.elapsedMs)}, after ${inShort(result.candidates)} candidates.`,
    ...exhaustion(result),
    `It passes the ${caseCount === 1 ? "case" : `${caseCount} cases`} given, and is not proven for other input.`,
    ...(result.endsInError
      ? ["It ends in an error after its output, which some challenges do not allow."]
      : []),
    ...(isCopyable ? [] : [`It has characters that do not show. This writes it exactly: ${printfOf(code)}`]),
  ];
  return `${lines.join("\n")}\n`;
}

export function formatNothingFound(result: GolfResult, languageName: string): string {
  if (result.startBytes !== null) return "stopped before the program had passed its cases";
  if (result.ending === "finished" && result.exhaustiveBytes === 0) {
    return `found no ${languageName} program from these cases alone; give one to shorten`;
  }
  return [`found no program that passes in ${inSeconds(result.elapsedMs)}.`, ...exhaustion(result)].join(" ");
}
