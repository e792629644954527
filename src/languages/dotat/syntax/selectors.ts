import { bySymbol } from "../../../core/commands.js";
import { type DotatOverload, isNumeric, logicOf } from "../commands/define.js";
import { implementedCommands } from "../commands/index.js";
import { conflicts } from "../commands/original.js";
import { bareTables, hashName, NIL, NUMBER } from "../values/method-table.js";
import { Text } from "../values/text.js";
import type { Selector } from "./tree.js";

function byKind(overloads: readonly DotatOverload[]): Selector["overloads"] {
  return bareTables.map(({ kind }) => overloads.find(({ operands: [receiver] }) => receiver.accepts(kind)));
}

const NO_OVERLOADS = byKind([]);

function newSelector(name: string, overloads: Selector["overloads"]): Selector {
  const logic = logicOf(overloads[NUMBER], overloads[NIL]);
  const isOperator = logic !== undefined || isNumeric(overloads[NUMBER]);
  return { name, text: Text.of(name), hash: hashName(name), overloads, logic, isOperator };
}

function indexCommands(original: boolean): Map<string, Selector> {
  const selectors = new Map<string, Selector>();
  for (const [name, { overloads }] of bySymbol(implementedCommands, original ? conflicts : [])) {
    selectors.set(name, newSelector(name, byKind(overloads)));
  }
  return selectors;
}

/** For the default mode and for `--original`, each made when it is first needed. */
const indexes: (Map<string, Selector> | undefined)[] = [undefined, undefined];

export function commandSelectors(original: boolean): ReadonlyMap<string, Selector> {
  const index = indexes[Number(original)] ?? indexCommands(original);
  indexes[Number(original)] = index;
  return index;
}

/** Makes the selectors of one program, each tied to the command of its name. */
export class Selectors {
  private readonly ofCommands: ReadonlyMap<string, Selector>;
  private readonly others = new Map<string, Selector>();

  constructor(original: boolean) {
    this.ofCommands = commandSelectors(original);
  }

  get(name: string): Selector {
    let selector = this.ofCommands.get(name) ?? this.others.get(name);
    if (!selector) {
      selector = newSelector(name, NO_OVERLOADS);
      this.others.set(name, selector);
    }
    return selector;
  }
}
