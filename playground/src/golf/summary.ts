import type { GolfEnding, GolfProgress, GolfResult } from "pentaglot";
import { countOf } from "../wording.js";

const COMPACT = new Intl.NumberFormat("en", { notation: "compact", compactDisplay: "long" });

export function describeProgress({ elapsedMs, candidates, exhaustiveBytes }: GolfProgress): string {
  const tried = `${COMPACT.format(candidates)} ${candidates === 1 ? "candidate" : "candidates"}`;
  const exhausted = exhaustiveBytes > 0 ? `; exhaustive up to ${countOf(exhaustiveBytes, "byte")}` : "";
  return `${tried} in ${Math.round(elapsedMs / 1000)} s${exhausted}.`;
}

const MOST_NAMED = 10;
const INTERRUPTIONS: Partial<Record<GolfEnding, string>> = {
  stopped: "Stopped. ",
  crashed: "The search broke off. ",
};

export function describeResult({ ending, bytes, startBytes, failedCases }: GolfResult): string {
  if (ending === "startFails") {
    const named = failedCases.slice(0, MOST_NAMED).map((index) => index + 1);
    const list = `${named.length === 1 ? "case" : "cases"} ${named.join(", ")}${failedCases.length > MOST_NAMED ? " and more" : ""}`;
    return `The program fails ${list}. Mend it first, or search from the cases alone.`;
  }
  const prefix = INTERRUPTIONS[ending] ?? "";
  if (bytes === null && startBytes !== null) return `${prefix}The program had not been tested yet.`;
  if (bytes === null) {
    const advice = ending === "finished" ? " Write one, however long, and Golf will shorten it." : "";
    return `${prefix}Found no program that passes.${advice}`;
  }
  const size = countOf(bytes, "byte");
  const proof = ending === "shortest" ? " No shorter program of the searched commands passes." : "";
  if (startBytes === null) return `${prefix}Found a program of ${size}.${proof}`;
  if (bytes < startBytes) return `${prefix}Shortened from ${startBytes} to ${size}.${proof}`;
  return `${prefix}Found nothing shorter than ${size}.${proof}`;
}
