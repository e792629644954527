import { bySymbol, type CommandDoc } from "../../../core/commands.js";
import type { DotatCommand, MethodDoc } from "./define.js";
import { expressionCommands, runExpression } from "./expressions.js";
import { inputOutputCommands } from "./input-output.js";
import { logicCommands } from "./logic.js";
import { numberCommands } from "./numbers.js";
import { objectCommands } from "./objects.js";
import { syntaxCommands } from "./syntax.js";

const declared = [
  ...logicCommands,
  ...objectCommands,
  ...inputOutputCommands,
  ...numberCommands,
  ...expressionCommands,
];

/** The command that passes a further argument also completes the two-step commands. */
function withSecondSteps(entry: DotatCommand): DotatCommand {
  if (!entry.overloads.some(({ form }) => form === "curry")) return entry;
  const secondSteps = declared.flatMap(({ secondStep }) => secondStep?.overload ?? []);
  return { ...entry, overloads: [...entry.overloads, ...secondSteps] };
}

export const implementedCommands: readonly DotatCommand[] = declared.map(withSecondSteps);

/** The commands that are called as methods, by name. */
export const methodCommands: ReadonlyMap<string, MethodDoc> = bySymbol<MethodDoc>([
  ...implementedCommands,
  runExpression,
]);

export const commands: readonly CommandDoc[] = [...syntaxCommands, ...methodCommands.values()];
