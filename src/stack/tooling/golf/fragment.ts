import type { Operation } from "../../../core/golfing/stack-space.js";
import type { Block } from "../../values/block.js";

/** An operation, with what its workbench needs to run it. */
export class Fragment implements Operation {
  readonly text: string;
  readonly rarity: number;
  readonly stepFor: Operation["stepFor"];
  /** Lowered when it is first run. */
  block: Block | undefined = undefined;
  /** Only the user's own code may run strings. */
  mayEvaluate = false;
  /** Whether the state can tell when it takes more values than it is given. */
  isOrderly = true;

  constructor(text: string, rarity: number, stepFor: Operation["stepFor"]) {
    this.text = text;
    this.rarity = rarity;
    this.stepFor = stepFor;
  }
}
