import { isDigit } from "../../../core/ascii.js";
import type { Value } from "../values/value.js";

/** What a name stands for. At most one of `value` and `code` is set. */
export interface Binding {
  /** Set while it is a variable. */
  value: Value | undefined;
  /** Set while it is a function. */
  code: Value | undefined;
  /** The level of isolation at which it was last assigned. */
  level: number;
  /** How the program first assigns it, which is the compiler's guess while it has no value. */
  readonly isFunction: boolean;
}

interface Saved {
  readonly binding: Binding;
  readonly value: Value | undefined;
  readonly code: Value | undefined;
  readonly level: number;
}

/** The variables and functions. Isolated code seems to work on a copy of them: its assignments go in an undo log. */
export class Environment {
  /** Has each name that some code assigns, also before that code runs. */
  readonly bindings = new Map<string, Binding>();
  readonly log: Saved[] = [];
  level = 0;
  /** Whether one of the names is a number, as after `&1`. */
  hasNumeralNames = false;

  constructor(presets: ReadonlyMap<string, Value>) {
    for (const [name, value] of presets) this.declare(name, false).value = value;
  }

  find(name: string | undefined): Binding | undefined {
    return name === undefined ? undefined : this.bindings.get(name);
  }

  declare(name: string, isFunction: boolean): Binding {
    let binding = this.bindings.get(name);
    if (binding === undefined) {
      binding = { value: undefined, code: undefined, level: 0, isFunction };
      this.bindings.set(name, binding);
      this.hasNumeralNames ||= isDigit(name.charCodeAt(0));
    }
    return binding;
  }

  assign(binding: Binding, value: Value | undefined, code: Value | undefined): void {
    if (binding.level !== this.level) this.save(binding);
    binding.value = value;
    binding.code = code;
  }

  /** Goes on with a copy, and gives what `end` takes. */
  begin(): number {
    this.level++;
    return this.log.length;
  }

  end(logLength: number): void {
    this.undo(logLength);
    this.level--;
  }

  /** Undoes assignments until the log has this length. */
  undo(length: number): void {
    while (this.log.length > length) {
      const { binding, value, code, level } = this.log.pop() as Saved;
      binding.value = value;
      binding.code = code;
      binding.level = level;
    }
  }

  private save(binding: Binding): void {
    this.log.push({ binding, value: binding.value, code: binding.code, level: binding.level });
    binding.level = this.level;
  }
}

export function isBound(binding: Binding | undefined): boolean {
  return binding !== undefined && (binding.value !== undefined || binding.code !== undefined);
}
