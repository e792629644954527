import type { Routine } from "../../../../stack/run/routines.js";
import type { BenchState } from "../../../../stack/tooling/golf/runner.js";
import type { Instruction } from "../../../../stack/values/block.js";
import type { JaglCommand } from "../../commands/define.js";
import { Interpreter, operandsNeeded } from "../../run/interpret.js";
import { State } from "../../run/state.js";
import { parse } from "../../syntax/parse.js";
import type { List } from "../../values/list.js";
import { CodeBlock, type Value } from "../../values/value.js";

class QuietInterpreter extends Interpreter {
  declare protected readonly state: JaglBenchState;

  protected override step(instruction: Instruction): Routine | undefined {
    return this.state.hasFailed ? undefined : super.step(instruction);
  }

  protected override mismatch(command: JaglCommand): undefined {
    const { state } = this;
    state.hasFailed = state.size < operandsNeeded(command, state.stack);
  }
}

export class JaglBenchState extends State implements BenchState<Value> {
  override readonly interpreter: Interpreter = new QuietInterpreter(this);
  hasReachedUnder = false;
  hasFailed = false;
  mayEvaluate = false;
  private readonly nothing = new CodeBlock([]);

  override underflow(): never {
    this.hasFailed = true;
    // Any value will do for the rest of the command.
    return 0 as never;
  }

  override reveal(count: number): void {
    this.hasReachedUnder ||= count > this.size;
    super.reveal(count);
  }

  override codeOf(text: List): CodeBlock {
    if (this.mayEvaluate) return super.codeOf(text);
    this.hasFailed = true;
    return this.nothing;
  }

  blockOf(code: string): CodeBlock {
    return this.lowering.block(parse(code), true);
  }

  reset(stack: Value[]): void {
    this.replaceStack(stack);
  }

  variables(): undefined {
    return undefined;
  }
}
