import type { WrappingPart } from "pentaglot";

export type Part = WrappingPart | "code";

export const PARTS: readonly Part[] = ["header", "code", "footer"];

export function byPart<T>(make: (part: Part) => T): Record<Part, T> {
  return { header: make("header"), code: make("code"), footer: make("footer") };
}

/** The part that has an error or a finding. */
export function partOf(problem: { readonly part?: WrappingPart }): Part {
  return problem.part ?? "code";
}
