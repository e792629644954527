import type { DebugProtocol } from "@vscode/debugprotocol";
import type { ClientPlaces } from "./client-places.js";
import type { Breakpoint, Listing } from "./listing.js";

/** A breakpoint as the user set it. */
export interface WantedBreakpoint extends DebugProtocol.SourceBreakpoint {
  readonly id: number;
}

export interface PlacedBreakpoint {
  /** Undefined if the run cannot stop there. */
  readonly breakpoint: Breakpoint | undefined;
  /** What the editor is told. */
  readonly report: DebugProtocol.Breakpoint & { readonly id: number };
}

/** There is no listing of a file that is not the program. */
export function placeBreakpoint(
  { id, line, column }: WantedBreakpoint,
  listing: Listing | undefined,
  places: ClientPlaces,
): PlacedBreakpoint {
  const position = places.positionOf(line, column);
  const breakpoint = listing?.breakpointAt(
    position.line,
    typeof column === "number" ? position.character : undefined,
  );
  if (!listing || !breakpoint) {
    const message = listing ? "No command is here or below." : "This file is not being run.";
    return { breakpoint, report: { id, verified: false, line, column, message } };
  }
  const range = places.rangeOf(listing.locationOf(breakpoint.commands[0]));
  return {
    breakpoint,
    report: { id, verified: true, ...(breakpoint.isWholeLine ? { line: range.line } : range) },
  };
}

export function breakpointLocations(
  { line, column, endLine, endColumn }: DebugProtocol.BreakpointLocationsArguments,
  listing: Listing,
  places: ClientPlaces,
): DebugProtocol.BreakpointLocation[] {
  return listing
    .commandsIn(places.positionOf(line, column), places.positionOf(endLine ?? line, endColumn ?? Infinity))
    .map((command) => places.rangeOf(listing.locationOf(command)));
}
