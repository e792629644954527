import type { Routine } from "../../../../stack/run/routines.js";
import type { BenchState } from "../../../../stack/tooling/golf/runner.js";
import type { FynylCommand } from "../../commands/define.js";
import type { Binding } from "../../run/environment.js";
import { Interpreter } from "../../run/interpret.js";
import { arityOf } from "../../run/mismatch.js";
import { State } from "../../run/state.js";
import { CodeBlock, type NamedInstruction, type Value } from "../../values/value.js";

type Variables = ReadonlyMap<string, Binding>;

class QuietInterpreter extends Interpreter {
  declare protected readonly state: FynylBenchState;

  protected override step(instruction: NamedInstruction): Routine | undefined {
    return this.state.hasFailed ? undefined : super.step(instruction);
  }

  protected override mismatch(command: FynylCommand, instruction: NamedInstruction): Routine | undefined {
    const { state } = this;
    state.hasFailed = command.overloads.length > 0 && state.stack.length >= arityOf(command);
    return state.hasFailed ? undefined : super.mismatch(command, instruction);
  }
}

export class FynylBenchState extends State implements BenchState<Value> {
  override readonly interpreter: Interpreter = new QuietInterpreter(this);
  hasReachedUnder = false;
  hasFailed = false;
  mayEvaluate = false;
  private readonly nothing = new CodeBlock([], "");
  private installed: unknown = undefined;

  override reveal(count: number): void {
    this.hasReachedUnder = true;
    super.reveal(count);
  }

  override codeOf(value: Value): CodeBlock {
    if (this.mayEvaluate) return super.codeOf(value);
    this.hasFailed = true;
    return this.nothing;
  }

  blockOf(code: string): CodeBlock {
    return this.load(code, 0);
  }

  reset(stack: Value[], variables: unknown): void {
    const isTidy = !this.hasFailed && this.environment.log.length === 0;
    if (isTidy) this.replaceStack(stack);
    else this.recover(stack);
    if (variables !== undefined && variables !== this.installed) this.install(variables as Variables);
    // As in an isolated block, what the run assigns is logged, and the next `recover` undoes it.
    this.environment.level = 1;
  }

  variables(): Variables {
    return new Map([...this.environment.bindings].map(([name, binding]) => [name, { ...binding }]));
  }

  private install(variables: Variables): void {
    const { bindings } = this.environment;
    for (const [name, { isFunction }] of variables) if (!bindings.has(name)) this.declare(name, isFunction);
    for (const [name, binding] of bindings) {
      binding.value = variables.get(name)?.value;
      binding.code = variables.get(name)?.code;
    }
    this.installed = variables;
  }
}
