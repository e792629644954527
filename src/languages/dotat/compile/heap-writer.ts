import type { CodeUnit } from "../../../codegen/unit.js";
import { checkLength } from "../../../core/work.js";
import { RETURNS_PER_CHECK } from "../run/continuation.js";
import type { Variant } from "./specialisation.js";
import type { Runtime } from "./support.js";
import { Writer } from "./writer.js";

const RETURN = 0;

/**
 * Writes methods that call each other as one function that never recurses: a `switch` with a case for each
 * method, block end and return point. A call saves what is live in an array, and jumps.
 */
export class HeapWriter extends Writer {
  private readonly unit: CodeUnit;
  private readonly runtime: Runtime;
  private readonly members: readonly Variant[];
  private readonly maxDepth: number;

  constructor(unit: CodeUnit, runtime: Runtime, members: readonly Variant[], maxDepth: number) {
    super();
    this.unit = unit;
    this.runtime = runtime;
    this.members = members;
    this.maxDepth = maxDepth;
    this.labelCount = members.length + 1;
  }

  beginMethod(member: Variant): void {
    this.line(`case ${this.labelOf(member)}:`);
  }

  override returning(result: string): string {
    return `{ result = ${result}; ${this.leaving(RETURN)} }`;
  }

  override jumpTo(callee: Variant, args: readonly string[]): boolean {
    if (!this.members.includes(callee)) return false;
    this.line(`${this.passing(args)} ${this.leaving(this.labelOf(callee))}`);
    return true;
  }

  override callWithin(callee: Variant, args: readonly string[], live: readonly string[]): string | undefined {
    if (!this.members.includes(callee)) return undefined;
    const saved = [...new Set(live)].filter((code) => /^[pt]\d/.test(code));
    const returnPoint = this.labelCount++;
    this.line(`if (++depth > ${this.unit.constant(this.maxDepth)}) meter.tooDeep();`);
    this.line(`if ((depth & 255) === 0) ${this.unit.call(checkLength, "top")};`);
    this.line([...saved, returnPoint].map((code) => `stack[top++] = ${code};`).join(" "));
    this.jumpTo(callee, args);
    this.line(
      `case ${returnPoint}: ${saved
        .toReversed()
        .map((code) => `${code} = stack[--top];`)
        .join(" ")}`,
    );
    return this.local("result");
  }

  override toString(): string {
    return `${this.declarations()} const stack = []; let top = 0, result, next = ${this.labelOf(this.members[0])};
      for (;;) switch (next) {
        case ${RETURN}:
          if (top === 0) return result;
          if ((--depth & ${RETURNS_PER_CHECK - 1}) === 0) meter.refuel();
          if (result === undefined) result = ${this.unit.call(this.runtime.resume, "room", "depth")};
          next = stack[--top];
          continue;
        ${this.lines.join("\n")} }`;
  }

  protected override leaving(label: number): string {
    return `{ next = ${label}; continue; }`;
  }

  protected override enclose(label: number): void {
    this.line(`case ${label}:`);
  }

  private labelOf(member: Variant): number {
    return this.members.indexOf(member) + 1;
  }
}
