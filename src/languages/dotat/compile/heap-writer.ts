import { type CodeUnit, METER } from "../../../codegen/unit.js";
import { checkLength } from "../../../core/work.js";
import { RETURNS_PER_CHECK } from "../run/continuation.js";
import { isVariable, type Operand, type Target } from "./operand.js";
import type { Variant } from "./specialisation.js";
import type { Support } from "./support.js";
import { type Block, Writer } from "./writer.js";

/** The label of the case that returns to the caller. */
const RETURN = 0;
/** Calls between two looks at the length of the array. */
const CALLS_PER_CHECK = 256;

/**
 * Writes methods that call each other as one function that never recurses: a `switch` with a case for each
 * method, block end and return point. A call saves what is live in an array, and jumps.
 */
export class HeapWriter extends Writer {
  private readonly unit: CodeUnit;
  private readonly support: Support;
  private readonly members: readonly Variant[];
  private readonly maxDepth: number;

  constructor(unit: CodeUnit, support: Support, members: readonly Variant[], maxDepth: number) {
    super();
    this.unit = unit;
    this.support = support;
    this.members = members;
    this.maxDepth = maxDepth;
    this.labelCount = members.length + 1;
  }

  beginMethod(member: Variant): void {
    this.landing(`case ${this.labelOf(member)}:`);
  }

  override returning(result: string): Target {
    return { jump: () => `{ result = ${result}; next = ${RETURN}; continue; }` };
  }

  override jumpTo(callee: Variant, args: readonly Operand[]): boolean {
    if (!this.members.includes(callee)) return false;
    this.jumpWith(args, this.leaving(this.labelOf(callee)));
    return true;
  }

  override callWithin(
    callee: Variant,
    args: readonly Operand[],
    live: readonly Operand[],
  ): Operand | undefined {
    if (!this.members.includes(callee)) return undefined;
    const saved = [...new Set(live.filter(isVariable).map(({ code }) => code))];
    const returnPoint = this.labelCount++;
    this.line(`if (++depth > ${this.unit.constant(this.maxDepth)}) ${METER.tooDeep}();`);
    this.line(`if ((depth & ${CALLS_PER_CHECK - 1}) === 0) ${this.unit.call(checkLength, "top")};`);
    for (const code of [...saved, returnPoint]) this.line(`stack[top++] = ${code};`);
    this.jumpTo(callee, args);
    this.landing(`case ${returnPoint}:`);
    for (const code of saved.toReversed()) this.line(`${code} = stack[--top];`);
    return this.local("result");
  }

  override toString(): string {
    return `${this.declarations()}  let top = 0, result, next = ${this.labelOf(this.members[0])};
  for (;;) switch (next) {
    case ${RETURN}:
    if (top === 0) return result;
    if ((--depth & ${RETURNS_PER_CHECK - 1}) === 0) ${METER.refuel}();
    if (result === undefined) result = ${this.unit.call(this.support.resume, "room", "depth")};
    next = stack[--top];
    continue;
${this.statements(2)}  }
`;
  }

  protected override leaving(label: number): string {
    return `{ next = ${label}; continue; }`;
  }

  protected override enclose({ label }: Block): void {
    this.landing(`case ${label}:`);
  }

  private labelOf(member: Variant): number {
    return this.members.indexOf(member) + 1;
  }
}
