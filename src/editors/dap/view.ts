import { cutShort, visible } from "../../core/preview.js";
import type { Span } from "../../core/span.js";
import type { StatePanel } from "../../core/trace.js";
import type { Listing, Location } from "./listing.js";
import type { Timeline } from "./timeline.js";

const NAME_LENGTH = 30;

export interface Frame {
  readonly name: string;
  readonly location: Location;
}

/** What an editor shows of a stopped run. */
export interface View {
  /** The command that has just run or failed, and then those that it ran inside. */
  readonly frames: readonly Frame[];
  readonly panels: readonly StatePanel[];
}

function frameOf(span: Span, listing: Listing, detail?: string): Frame {
  const command = cutShort(listing.source.code.slice(span.start, span.end), NAME_LENGTH) || "(implied)";
  return { name: visible(detail ? `${command}  ${detail}` : command), location: listing.locationOf(span) };
}

/** Before any step: at the command that runs first, with the scopes that it will have. */
function viewOfStart({ recording }: Timeline, listing: Listing): View {
  const { step } = recording.at(1);
  const start = step?.span.start ?? 0;
  return {
    frames: [{ name: "start", location: listing.locationOf({ start, end: start }) }],
    panels: step?.state.map(({ kind, title }) => ({ kind, title, rows: [] })) ?? [],
  };
}

export function viewOf(timeline: Timeline, listing: Listing): View {
  const { recording, position, isAtEnd } = timeline;
  const last = isAtEnd ? position - 1 : position;
  const { step } = recording.at(last);
  const callers = recording.callersAt(last);
  const error = isAtEnd ? timeline.ending.error : undefined;
  if (error) {
    // The last step may have been an operand of the command that failed, which is then not its own caller.
    const isOperand = !error.part && callers[0]?.start === listing.offsetOf(error);
    const outer = timeline.isCutShort || error.part ? [] : callers.slice(isOperand ? 1 : 0);
    const failure = { name: visible(error.message), location: listing.locationOfError(error) };
    return {
      frames: [failure, ...outer.map((span) => frameOf(span, listing))],
      panels: timeline.isCutShort ? [] : (step?.state ?? viewOfStart(timeline, listing).panels),
    };
  }
  if (!step) return viewOfStart(timeline, listing);
  const detail = step.value === undefined ? undefined : `→ ${step.value}`;
  return {
    frames: [frameOf(step.span, listing, detail), ...callers.map((span) => frameOf(span, listing))],
    panels: step.state,
  };
}
