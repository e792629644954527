import { frameBytes, NATIVE_STACK_BYTES } from "../../../codegen/heap-stack.js";
import { objectOf, patternOf } from "../../../codegen/members.js";
import { CodeUnit, METER } from "../../../codegen/unit.js";
import { stepsOfCode } from "../../../core/work.js";
import type { State } from "../run/state.js";
import type { Node } from "../syntax/tree.js";
import { type Code, Environment } from "../values/environment.js";
import { hasSlot, MAX_BODY_SIZE } from "./calls.js";
import { Emitter } from "./emit.js";
import { HeapWriter } from "./heap-writer.js";
import { listOf, type Operand, parametersOf, SELF_OPERAND } from "./operand.js";
import { cycleOf, type Specialisation, type Variant } from "./specialisation.js";
import type { Support } from "./support.js";
import { Writer } from "./writer.js";

/** Nodes in one piece of generated code; methods beyond that are compiled when they are hot themselves. */
const MAX_MODULE_SIZE = 8 * MAX_BODY_SIZE;

/** A call of a body up to this size is one step: counting more would only make short loops refuel more often. */
const ONE_STEP_SIZE = 128;

/** Registers that V8 needs for the operands of the calls in a function, besides its locals. */
const SPARE_REGISTERS = 6;

const FUEL = METER.fuel;
const ENVIRONMENT_PATTERN = patternOf<Environment>({ self: SELF_OPERAND.code, args: "args" });

type LinkedMethod = Pick<Variant, "direct" | "code">;

/** What a module's generated code gives back. */
interface Linked {
  readonly main: Code | undefined;
  readonly methods: readonly LinkedMethod[];
}

function frameSize(out: Writer, parameters: readonly Operand[]): number {
  return frameBytes(out.localCount + 2 * parameters.length + SPARE_REGISTERS);
}

/** A `Code` that loads the parameters from its environment, and runs what was written. */
function codeOf(parameters: readonly Operand[], out: Writer): string {
  const loads = parameters.map(({ code }, slot) => `${code} = args[${slot}]`);
  return `(${ENVIRONMENT_PATTERN}, room, depth, tailDepth) => {
  room -= ${frameSize(out, parameters)};
  let ${loads.join(", ")};
${out}}`;
}

/** One piece of generated code: a hot method, the methods that it calls on `@`, and their lazy arguments. */
export class Module {
  readonly unit = new CodeUnit();
  readonly specialisation: Specialisation;
  readonly support: Support;
  readonly state: State;
  private readonly names = new Map<Variant, string>();
  private size = 0;

  constructor(specialisation: Specialisation, support: Support, state: State) {
    this.specialisation = specialisation;
    this.support = support;
    this.state = state;
  }

  compile(root: Variant): void {
    this.functionFor(root);
    this.link("undefined");
  }

  /** A program is compiled like a lazy argument: it is no call, so it adds no depth. */
  compileProgram(program: Variant): Code {
    return this.link(this.thunkFor(program, program.body)) as Code;
  }

  /** Compiles methods that call each other into one function, which starts with the first of them. */
  compileOnHeap(members: readonly Variant[]): Code {
    const out = new HeapWriter(this.unit, this.support, members, this.state.machine.meter.maxDepth);
    for (const member of members) {
      out.beginMethod(member);
      out.line(this.fuelCheck(member, "stack"));
      new Emitter(this, member, out, "method").emitBody(member.body);
    }
    const parameters = members
      .map(({ definition }) => parametersOf(definition))
      .reduce((most, own) => (own.length > most.length ? own : most));
    return this.link(this.declareCode("onHeap", parameters, out)) as Code;
  }

  /** An expression for the variant's function, unless there is no room for it. */
  functionFor(variant: Variant): string | undefined {
    if (variant.direct) return this.unit.constant(variant.direct);
    if (!this.names.has(variant) && this.size < MAX_MODULE_SIZE) {
      this.size += variant.body.size;
      this.names.set(variant, this.unit.name("method"));
    }
    return this.names.get(variant);
  }

  /** Declares the code of a lazy argument in the variant's body, and gives its name. */
  thunkFor(variant: Variant, tree: Node): string {
    const out = new Writer();
    new Emitter(this, variant, out, "thunk").emitBody(tree);
    return this.declareCode("thunk", parametersOf(variant.definition), out);
  }

  newEnvironment({ definition }: Variant, args: readonly Operand[]): string {
    return `new ${this.unit.constant(Environment)}(${this.unit.constant(definition)}, self, [${listOf(args)}])`;
  }

  private declareCode(prefix: string, parameters: readonly Operand[], out: Writer): string {
    const name = this.unit.name(prefix);
    this.unit.declare(`const ${name} = ${codeOf(parameters, out)};`);
    return name;
  }

  /** Counts a call of the method, or a turn of its loop. */
  private fuelCheck({ definition, body }: Variant, ...locals: readonly string[]): string {
    const refuel = this.unit.call(this.support.refuel, "self", listOf(parametersOf(definition)), ...locals);
    return `if ((${FUEL} -= ${body.size > ONE_STEP_SIZE ? stepsOfCode(body.size) : 1}) < 0) ${refuel};`;
  }

  private emitMethod(variant: Variant, name: string): string {
    const { unit } = this;
    const { meter, internals } = this.state.machine;
    const out = new Writer(variant);
    out.line(this.fuelCheck(variant));
    new Emitter(this, variant, out, "method").emitBody(variant.body);
    const parameters = parametersOf(variant.definition);
    const neverFits = internals.framesOnHeap && cycleOf(variant);
    const bytes = neverFits ? NATIVE_STACK_BYTES : frameSize(out, parameters);
    const environment = this.newEnvironment(variant, parameters);
    const overflow = unit.call(this.support.overflow, unit.constant(variant), environment, "depth");
    return `function ${name}(self, ${listOf(parameters)}, room, depth) {
  if ((room -= ${bytes}) < 0 || depth > ${unit.constant(meter.maxDepth)}) return ${overflow};
${out}}`;
  }

  /** The way in from an environment, whose arguments may all be thunks. */
  private emitEntry(variant: Variant, name: string): string {
    const args = variant.definition.parameters.names.map((_, slot) =>
      hasSlot(variant.strict, slot)
        ? this.unit.call(this.support.force, `args[${slot}]`, "room", "depth")
        : `args[${slot}]`,
    );
    return `(${ENVIRONMENT_PATTERN}, room, depth) => ${name}(self, ${args.join(", ")}, room, depth)`;
  }

  /** Emits the methods that were asked for, gives them their code, and gives the value of `main`. */
  private link(main: string): Code | undefined {
    let methods = "";
    // The map grows as calls are emitted.
    for (const [variant, name] of this.names) {
      this.unit.declare(this.emitMethod(variant, name));
      methods += `\n  ${objectOf<LinkedMethod>({ direct: name, code: this.emitEntry(variant, name) })},`;
    }
    const linked = this.unit.link<Linked>(
      this.state.machine,
      objectOf<Linked>({ main, methods: `[${methods}\n]` }),
    );
    for (const [index, variant] of [...this.names.keys()].entries())
      Object.assign(variant, linked.methods[index]);
    return linked.main;
  }
}
