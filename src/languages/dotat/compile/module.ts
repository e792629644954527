import { frameBytes, NATIVE_STACK_BYTES } from "../../../codegen/heap-stack.js";
import { membersOf, objectOf, patternOf } from "../../../codegen/members.js";
import { CodeUnit, METER } from "../../../codegen/unit.js";
import { stepsOfCode } from "../../../core/work.js";
import { RECURSION_ROOM } from "../run/room.js";
import type { State } from "../run/state.js";
import type { Node } from "../syntax/tree.js";
import { type Code, type Entry, type Environment, newEnvironment } from "../values/environment.js";
import type { Curried } from "../values/value.js";
import { hasSlot, MAX_BODY_SIZE } from "./calls.js";
import { Emitter } from "./emit.js";
import { emitForwarding } from "./emit-call.js";
import { HeapWriter } from "./heap-writer.js";
import { listOf, type Operand, parametersOf, SELF_OPERAND } from "./operand.js";
import { cycleOf, type HeapCode, type Specialisation, type Variant } from "./specialisation.js";
import type { Support } from "./support.js";
import { Writer } from "./writer.js";

/** Nodes in one piece of generated code; methods beyond that are compiled when they are hot themselves. */
const MAX_MODULE_SIZE = 8 * MAX_BODY_SIZE;

/** A call of a body up to this size is one step: counting more would only make short loops refuel more often. */
const ONE_STEP_SIZE = 128;

/** Registers that V8 needs for the operands of the calls in a function, besides its locals. */
const SPARE_REGISTERS = 6;

const EARLIER = membersOf<Curried>("earlier");
const FUEL = METER.fuel;
const ENVIRONMENT_PATTERN = patternOf<Environment>({ self: SELF_OPERAND.code, args: "args" });

type LinkedMethod = Pick<Variant, "direct" | "code">;

/** What a module's generated code gives back. */
interface Linked<Main = unknown> {
  readonly main: Main;
  readonly methods: readonly LinkedMethod[];
}

function frameSize(out: Writer, parameters: readonly Operand[]): number {
  return frameBytes(out.localCount + 2 * parameters.length + SPARE_REGISTERS);
}

/** A condition that counts a call of the method, or a turn of its loop. */
function isOutOfFuel({ body }: Variant): string {
  return `(${FUEL} -= ${body.size > ONE_STEP_SIZE ? stepsOfCode(body.size) : 1}) < 0`;
}

/** A `Code` or `HeapCode` that loads the parameters from its environment, and runs what was written. */
function codeOf(parameters: readonly Operand[], out: Writer, last: string): string {
  const loads = parameters.map(({ code }, slot) => `${code} = args[${slot}]`);
  return `(${ENVIRONMENT_PATTERN}, room, depth, ${last}) => {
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
    return this.link(this.thunkFor(program, program.body));
  }

  /** An `Entry`: it unpacks the arguments, and makes a direct call. */
  compileEntry(variant: Variant): Entry {
    const parameters = parametersOf(variant.definition);
    const out = new Writer();
    for (const { code } of parameters.slice(0, -1).reverse()) {
      out.line(`${code} = ${EARLIER.last}; earlier = ${EARLIER.earlier};`);
    }
    emitForwarding(new Emitter(this, variant, out, "entry"));
    return this.link(`(self, earlier, last, room, depth) => {
  room -= ${frameSize(out, parameters)};
  let ${listOf(parameters)} = last;
${out}}`);
  }

  /** Compiles methods that call each other into one function, which starts with the first of them. */
  compileOnHeap(members: readonly Variant[]): HeapCode {
    const out = new HeapWriter(this.unit, this.support, members, this.state.machine.meter.maxDepth);
    for (const member of members) {
      out.beginMethod(member);
      out.line(this.heapFuelCheck(member));
      new Emitter(this, member, out, "method").emitBody(member.body);
    }
    const parameters = members
      .map(({ definition }) => parametersOf(definition))
      .reduce((most, own) => (own.length > most.length ? own : most));
    return this.link(this.declareCode("onHeap", parameters, out, "stack"));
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
    return this.declareCode("thunk", parametersOf(variant.definition), out, "tailDepth");
  }

  newEnvironment({ definition }: Variant, args: readonly Operand[]): string {
    return this.unit.call(newEnvironment, this.unit.constant(definition), "self", `[${listOf(args)}]`);
  }

  private declareCode(prefix: string, parameters: readonly Operand[], out: Writer, last: string): string {
    const name = this.unit.name(prefix);
    this.unit.declare(`const ${name} = ${codeOf(parameters, out, last)};`);
    return name;
  }

  private heapFuelCheck(variant: Variant): string {
    const refuel = this.unit.call(
      this.support.refuel,
      "self",
      listOf(parametersOf(variant.definition)),
      "stack",
    );
    return `if (${isOutOfFuel(variant)}) ${refuel};`;
  }

  private emitMethod(variant: Variant, name: string): string {
    const { unit } = this;
    const { meter, internals } = this.state.machine;
    const parameters = parametersOf(variant.definition);
    const out = new Writer(variant);
    // One call serves both cases. A call that V8 first meets at the end of the stack would deoptimise every frame.
    const pause = unit.call(
      this.support.pause,
      unit.constant(variant),
      "isFull",
      "depth",
      "self",
      listOf(parameters),
    );
    out.line(
      `if (${isOutOfFuel(variant)} || isFull) { const result = ${pause}; if (isFull) return result; }`,
    );
    new Emitter(this, variant, out, "method").emitBody(variant.body);
    const neverFits = internals.framesOnHeap && cycleOf(variant);
    const bytes = neverFits ? NATIVE_STACK_BYTES : frameSize(out, parameters);
    const least = variant.callees.size > 0 ? RECURSION_ROOM : 0;
    return `function ${name}(self, ${listOf(parameters)}, room, depth) {
  const isFull = (room -= ${bytes}) < ${least} || depth > ${unit.constant(meter.maxDepth)};
${out}}`;
  }

  /** The way in from an environment, whose arguments may all be thunks. */
  private emitCode(variant: Variant, name: string): string {
    const args = variant.definition.parameters.names.map((_, slot) =>
      hasSlot(variant.strict, slot)
        ? this.unit.call(this.support.force, `args[${slot}]`, "room", "depth")
        : `args[${slot}]`,
    );
    return `(${ENVIRONMENT_PATTERN}, room, depth) => ${name}(self, ${args.join(", ")}, room, depth)`;
  }

  /** Emits the methods that were asked for, gives them their code, and gives the value of `main`. */
  private link<Main>(main: string): Main {
    let methods = "";
    // The map grows as calls are emitted.
    for (const [variant, name] of this.names) {
      this.unit.declare(this.emitMethod(variant, name));
      methods += `\n  ${objectOf<LinkedMethod>({ direct: name, code: this.emitCode(variant, name) })},`;
    }
    const linked = this.unit.link<Linked<Main>>(
      this.state.machine,
      objectOf<Linked>({ main, methods: `[${methods}\n]` }),
    );
    for (const [index, variant] of [...this.names.keys()].entries())
      Object.assign(variant, linked.methods[index]);
    return linked.main;
  }
}
