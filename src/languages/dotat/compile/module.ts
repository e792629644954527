import { CodeUnit } from "../../../codegen/unit.js";
import type { World } from "../commands/overload.js";
import type { Tree } from "../tree.js";
import { type Analysis, MAX_BODY_SIZE, strictSet } from "./analyse.js";
import { Emitter } from "./emit.js";
import type { Runtime } from "./runtime.js";
import type { Specialisation, Variant } from "./specialisation.js";

/** Tree nodes in one piece of generated code; methods beyond that are called through the interpreter. */
const MAX_MODULE_SIZE = 8 * MAX_BODY_SIZE;

/** One piece of generated code: a hot method, the methods that it calls on `@`, and their lazy arguments. */
export class Module {
  readonly unit = new CodeUnit();
  readonly specialisation: Specialisation;
  readonly analysis: Analysis;
  readonly runtime: Runtime;
  readonly world: World;
  private readonly names = new Map<Variant, string>();
  private size = 0;

  constructor(specialisation: Specialisation, runtime: Runtime, world: World) {
    this.specialisation = specialisation;
    this.analysis = specialisation.analysis;
    this.runtime = runtime;
    this.world = world;
  }

  compile(root: Variant): void {
    this.functionFor(root);
    const exported: string[] = [];
    // The map grows as calls are emitted.
    for (const [variant, name] of this.names) {
      this.unit.declare(new Emitter(this, variant).method(name));
      exported.push(`[${name}, ${this.entry(variant, name)}]`);
    }
    const linked = this.unit.link<[Variant["direct"], Variant["code"]][]>(
      this.world.machine.meter,
      `[${exported}]`,
    );
    [...this.names.keys()].forEach((variant, index) => {
      [variant.direct, variant.code] = linked[index];
    });
  }

  /** An expression for the variant's function, unless there is no room for it. */
  functionFor(variant: Variant): string | undefined {
    if (variant.direct) return this.unit.constant(variant.direct);
    if (!this.names.has(variant) && this.size < MAX_MODULE_SIZE) {
      this.size += variant.definition.body.size;
      this.names.set(variant, this.unit.name("method"));
    }
    return this.names.get(variant);
  }

  /** Declares the code of a lazy argument in the variant's body, and gives its name. */
  thunkFor(variant: Variant, tree: Tree): string {
    const name = this.unit.name("thunk");
    this.unit.declare(new Emitter(this, variant).thunk(name, tree));
    return name;
  }

  /** The parameters that the variant's function takes evaluated. */
  strictSetOf({ definition, mode }: Variant): number {
    const facts = this.analysis.ofMethod(definition, mode);
    return facts ? strictSet(facts) : 0;
  }

  private entry(variant: Variant, name: string): string {
    const strict = this.strictSetOf(variant);
    const args = variant.definition.parameters.names.map((_, slot) =>
      (strict >> slot) & 1
        ? this.unit.call(this.runtime.force, `args[${slot}]`, "room", "depth")
        : `args[${slot}]`,
    );
    return `({ self, args }, room, depth) => ${name}(self, ${args}, room, depth)`;
  }
}
