import type { Cell } from "../../../core/golfing/cells.js";
import type { Constant, Leaf, Operator } from "../../../core/golfing/expression-space.js";

/** An expression as a tree, which is made only for the few that seem to meet a goal. */
export type Term =
  Constant | Leaf | { readonly operator: Operator; readonly left: Term; readonly right: Term | undefined };

export function spellTerm(term: Term): string {
  if (!("operator" in term)) return term.text;
  return term.operator.spell(spellTerm(term.left), term.right ? spellTerm(term.right) : "");
}

export function evaluateTerm(term: Term, sample: number): Cell {
  if (!("operator" in term)) return "cell" in term ? term.cell : term.cells[sample];
  return term.operator.apply(
    evaluateTerm(term.left, sample),
    term.right ? evaluateTerm(term.right, sample) : 0,
  );
}
