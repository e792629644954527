import type { Span } from "../core/span.js";
import type { Step, Tracer } from "../core/trace.js";

/** What a run showed of one command. */
export interface Observation {
  runs: number;
  /** In the order that they first came. Undefined stands for what the outline says. */
  readonly phrases: Set<string | undefined>;
  /** Its step in the sample, if it has one. */
  sample?: { readonly phrase: string | undefined; readonly value: string | undefined };
}

/** Gathers the steps of a run by the command that they belong to. */
export class Observer {
  /** By the start of the span, and then by `slotOf`. */
  private readonly observations = new Map<number, Observation[]>();

  readonly tracer: Tracer = (step) => {
    if (step.isBuilt) return;
    const seen = this.observationOf(step);
    const phrase = step.phrase();
    seen.runs++;
    seen.phrases.add(phrase);
    if (step.isSample) seen.sample ??= { phrase, value: step.value() };
  };

  /** `rank` tells apart the commands that are implied at one place. */
  find(span: Span, rank: number): Observation | undefined {
    return this.observations.get(span.start)?.[slotOf(span, rank)];
  }

  private observationOf({ span, rank = 0 }: Step): Observation {
    let slots = this.observations.get(span.start);
    if (!slots) {
      slots = [];
      this.observations.set(span.start, slots);
    }
    const slot = slotOf(span, rank);
    slots[slot] ??= { runs: 0, phrases: new Set() };
    return slots[slot];
  }
}

/** Written commands never overlap, but implied ones may stand where a written one starts. */
function slotOf({ start, end }: Span, rank: number): number {
  return start < end ? 0 : rank + 1;
}
