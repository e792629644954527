import { frameBytes, NATIVE_STACK_BYTES } from "../../../codegen/heap-stack.js";
import { CodeUnit } from "../../../codegen/unit.js";
import { stepsOfCode } from "../../../core/work.js";
import type { World } from "../commands/define.js";
import type { Tree } from "../syntax/tree.js";
import { type Code, Scope } from "../values/value.js";
import { MAX_BODY_SIZE } from "./calls.js";
import { Emitter } from "./emit.js";
import { HeapWriter } from "./heap-writer.js";
import { cycleOf, type Specialisation, type Variant } from "./specialisation.js";
import type { Runtime } from "./support.js";
import { Writer } from "./writer.js";

/** Tree nodes in one piece of generated code; methods beyond that are compiled when they are hot themselves. */
const MAX_MODULE_SIZE = 8 * MAX_BODY_SIZE;

/** A call of a body up to this size is one step: counting more would only make short loops refuel more often. */
const ONE_STEP_SIZE = 128;

/** Registers that V8 needs for the operands of the calls in a function, besides its locals. */
const SPARE_REGISTERS = 6;

export function parametersOf({ definition }: Variant): string[] {
  return definition.parameters.names.map((_, slot) => `p${slot}`);
}

function frameSize(out: Writer, parameters: readonly string[]): number {
  return frameBytes(out.localCount + 2 * parameters.length + SPARE_REGISTERS);
}

/** One piece of generated code: a hot method, the methods that it calls on `@`, and their lazy arguments. */
export class Module {
  readonly unit = new CodeUnit();
  readonly specialisation: Specialisation;
  readonly runtime: Runtime;
  readonly world: World;
  private readonly names = new Map<Variant, string>();
  private size = 0;

  constructor(specialisation: Specialisation, runtime: Runtime, world: World) {
    this.specialisation = specialisation;
    this.runtime = runtime;
    this.world = world;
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
    const out = new HeapWriter(this.unit, this.runtime, members, this.world.machine.meter.maxDepth);
    for (const member of members) {
      out.beginMethod(member);
      out.line(this.fuelCheck(member, "stack"));
      new Emitter(this, member, out, "depth").body(member.body);
    }
    const parameters = members
      .map(parametersOf)
      .reduce((most, own) => (own.length > most.length ? own : most));
    return this.link(this.fromScope(parameters, out)) as Code;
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
  thunkFor(variant: Variant, tree: Tree): string {
    const out = new Writer();
    new Emitter(this, variant, out, "tailDepth").body(tree);
    const name = this.unit.name("thunk");
    this.unit.declare(`const ${name} = ${this.fromScope(parametersOf(variant), out)};`);
    return name;
  }

  newScope({ definition }: Variant, args: readonly string[]): string {
    return `new ${this.unit.constant(Scope)}(${this.unit.constant(definition)}, self, [${args}])`;
  }

  /** Counts a call of the method, or a turn of its loop. */
  private fuelCheck(variant: Variant, ...locals: readonly string[]): string {
    const refuel = this.unit.call(this.runtime.refuel, "self", ...parametersOf(variant), ...locals);
    const { size } = variant.body;
    return `if ((meter.fuel -= ${size > ONE_STEP_SIZE ? stepsOfCode(size) : 1}) < 0) ${refuel};`;
  }

  private fromScope(parameters: readonly string[], out: Writer): string {
    const loads = parameters.map((name, slot) => `${name} = args[${slot}]`);
    return `({ self, args }, room, depth, tailDepth) => {
      room -= ${frameSize(out, parameters)}; let ${loads}; ${out} }`;
  }

  private method(variant: Variant, name: string): string {
    const { unit } = this;
    const out = new Writer(variant);
    out.line(this.fuelCheck(variant));
    new Emitter(this, variant, out, "depth").body(variant.body);
    const parameters = parametersOf(variant);
    const maxDepth = unit.constant(this.world.machine.meter.maxDepth);
    const overflow = unit.call(
      this.runtime.overflow,
      unit.constant(variant),
      this.newScope(variant, parameters),
      "depth",
    );
    const neverFits = this.world.machine.internals.framesOnHeap && cycleOf(variant);
    const bytes = neverFits ? NATIVE_STACK_BYTES : frameSize(out, parameters);
    return `function ${name}(self, ${parameters}, room, depth) {
      if ((room -= ${bytes}) < 0 || depth > ${maxDepth}) return ${overflow};
      ${out} }`;
  }

  /** The way in from a scope, whose arguments may all be thunks. */
  private entry(variant: Variant, name: string): string {
    const args = parametersOf(variant).map((_, slot) =>
      (variant.strict >> slot) & 1
        ? this.unit.call(this.runtime.force, `args[${slot}]`, "room", "depth")
        : `args[${slot}]`,
    );
    return `({ self, args }, room, depth) => ${name}(self, ${args}, room, depth)`;
  }

  /** Emits the methods that were asked for, gives them their code, and gives the value of `extra`. */
  private link(extra: string): Code | undefined {
    const exported: string[] = [];
    // The map grows as calls are emitted.
    for (const [variant, name] of this.names) {
      this.unit.declare(this.method(variant, name));
      exported.push(`[${name}, ${this.entry(variant, name)}]`);
    }
    type Linked = [Code | undefined, [Variant["direct"], Code][]];
    const [result, methods] = this.unit.link<Linked>(this.world.machine, `[${extra}, [${exported}]]`);
    [...this.names.keys()].forEach((variant, index) => {
      [variant.direct, variant.code] = methods[index];
    });
    return result;
  }
}
