// The stack engine compiles what is hot; this folder adds Fynyl's names, loops and metas. In the program
//
//     3&k
//     1000r m{k*}
//     S
//
// the map is long enough to be compiled, with its block inlined. This is the real output, tidied: names are
// spelled out, and unused variables, tests for an empty stack and repeated statements are left out.
//
//     function routine(state) {
//       state.take();                                  // the block, which is inlined below
//       const list = state.take();
//       const answers = holdAnswers(list, state);
//       const { buffer, start, length } = list;
//       for (let index = 0; index < length; index++) {
//         s0 = buffer === undefined ? start + index : buffer[start + index];
//         let suspended = undefined;
//         state.tick();
//         done: {
//           leave: {
//             if (isStale) { exit = sideExit(s0); break leave; }
//             if (k.value === undefined) { exit = sideExit(s0); break leave; }
//             s1 = k.value;
//             if (typeof s0 === "number" && typeof s1 === "number" && isSafe(scratch = s0 * s1 + 0)) s0 = scratch;
//             else if ((scratch = dispatch(state, s0, s1)) !== undefined) s0 = scratch;
//             else { exit = sideExit(s0, s1); break leave; }
//             break done;
//           }
//           suspended ??= state.beginIsolation([list]);  // after a side exit, a call ends this turn
//           state.enter(exit, 1);
//           isStale = state.epoch !== 0;
//           s0 = suspended === undefined ? undefined : state.take();
//         }
//         if (suspended !== undefined) state.endIsolation(suspended);
//         answers[index] = s0;
//       }
//       state.held.pop();
//       state.stack.push(listOfAnswers(answers, list));
//     }

import { membersOf } from "../../../codegen/members.js";
import { ANY_KIND } from "../../../stack/commands/define.js";
import type { Compiler } from "../../../stack/compile/index.js";
import { type Binding, type Environment, isBound } from "../run/environment.js";
import { List } from "../values/list.js";
import { ARRAY, BLOCK, CodeBlock, type NamedInstruction } from "../values/value.js";
import { ENVIRONMENT } from "./names.js";

/**
 * Emits instructions for the stack engine's `Compiler`. Any lexeme may be assigned at any time, so the code is
 * speculative: a name that some code assigns gets a guard and a side exit, and any other is assumed to keep its
 * own meaning until evaluated code brings an assignment to it.
 */
export class InstructionEmitter {
  private readonly environment: Environment;
  private readonly assumedUnassigned = new Set<string>();
  private readonly assignedInCompiledCode = new Set<Binding>();

  constructor(environment: Environment) {
    this.environment = environment;
  }

  /** Call for each name that new code assigns. True if that invalidates the code compiled so far. */
  dropAssumption(name: string): boolean {
    return this.assumedUnassigned.delete(name);
  }

  emit(compiler: Compiler, instruction: NamedInstruction): void {
    const { command, name } = instruction;
    const binding = this.environment.find(name);
    if (binding === undefined) {
      if (name !== undefined) this.assumedUnassigned.add(name);
      if (command?.bracket !== "opensArray" || !this.emitArrayLiteral(compiler))
        emitOwnMeaning(compiler, instruction);
    } else if (command?.assigns !== undefined) {
      this.assignedInCompiledCode.add(binding);
      emitAssignment(compiler, binding, command.assigns === "function");
    } else if (isBound(binding) || this.willBeBound(binding, instruction)) {
      emitBound(compiler, binding);
    } else {
      const { value, code } = membersOf<Binding>(compiler.constant(binding));
      compiler.leaveIf(`${value} !== undefined || ${code} !== undefined`);
      emitOwnMeaning(compiler, instruction);
    }
  }

  /**
   * Makes an array of only literals and variables in one expression, without a fresh stack: a map with `(1 2 3)` in
   * its block is 1.7 times as fast. False if the array holds anything else.
   */
  private emitArrayLiteral(compiler: Compiler): boolean {
    const upcoming = compiler.upcoming() as readonly NamedInstruction[];
    const end = upcoming.findIndex((instruction) => !this.isItem(instruction));
    const closer = upcoming[end];
    if (closer?.command?.bracket !== "closesArray" || this.environment.find(closer.name)) return false;
    const items: string[] = [];
    for (const { name, value } of upcoming.slice(0, end + 1)) {
      const binding = this.environment.find(name);
      if (binding !== undefined) {
        items.push(guardedVariable(compiler, binding));
        continue;
      }
      if (name !== undefined) this.assumedUnassigned.add(name);
      if (value !== undefined) items.push(compiler.constant(value));
    }
    compiler.push(`new ${compiler.constant(List)}([${items.join(", ")}])`, ARRAY);
    compiler.skip(end + 1);
    return true;
  }

  /** A literal, white space or what is likely to be a variable. */
  private isItem(instruction: NamedInstruction): boolean {
    const { command, name, width } = instruction;
    const binding = this.environment.find(name);
    if (binding === undefined) return command === undefined;
    if (width > 1 || command?.assigns !== undefined) return false;
    return (isBound(binding) || this.willBeBound(binding, instruction)) && !isLikelyFunction(binding);
  }

  /** A guess. It is never made for a meta, whose binding decides which instruction comes next. */
  private willBeBound(binding: Binding, { command, width }: NamedInstruction): boolean {
    const isUnknownCommand = command?.overloads.length === 0;
    return width === 1 && (isUnknownCommand || this.assignedInCompiledCode.has(binding));
  }
}

function emitOwnMeaning(compiler: Compiler, { command, value, seen }: NamedInstruction): void {
  if (command !== undefined) compiler.command(command, seen, value);
  else if (value !== undefined) compiler.pushConstant(value);
}

function emitAssignment(compiler: Compiler, binding: Binding, isFunction: boolean): void {
  compiler.inBraces(() => {
    const value = compiler.pop();
    const parts = isFunction ? `undefined, ${value}` : `${value}, undefined`;
    compiler.stack.isolation.beforeAssignment?.();
    compiler.line(`${ENVIRONMENT.assign}(${compiler.constant(binding)}, ${parts});`);
  });
}

function isLikelyFunction(binding: Binding): boolean {
  return isBound(binding) ? binding.value === undefined : binding.isFunction;
}

/** Gives an expression for the value, after a side exit if the name is no variable. */
function guardedVariable(compiler: Compiler, binding: Binding): string {
  const { value } = membersOf<Binding>(compiler.constant(binding));
  compiler.leaveIf(`${value} === undefined`);
  return value;
}

/** Emits a name as the variable or function that it is now, or is likely to become, behind a guard. */
function emitBound(compiler: Compiler, binding: Binding): void {
  if (!isLikelyFunction(binding)) {
    compiler.push(guardedVariable(compiler, binding));
    return;
  }
  const { code } = membersOf<Binding>(compiler.constant(binding));
  const known = binding.code instanceof CodeBlock ? compiler.constant(binding.code) : undefined;
  compiler.leaveIf(known ? `${code} !== ${known}` : `${code} === undefined`);
  compiler.line(compiler.mark());
  compiler.run(known ? { code: known, kinds: BLOCK, constant: binding.code } : { code, kinds: ANY_KIND });
}
