import { bySymbol } from "../../../core/commands.js";
import { type DotatCommand, type DotatOverload, isNumeric, logicOf } from "../commands/define.js";
import { implementedCommands } from "../commands/index.js";
import { conflicts } from "../commands/original.js";
import { bareTables, hashName, NIL, NUMBER, nameBit } from "../values/method-table.js";
import { Text } from "../values/text.js";
import type { Selector } from "./tree.js";

function byKind(overloads: readonly DotatOverload[]): Selector["overloads"] {
  return bareTables.map(({ kind }) => overloads.find(({ operands: [receiver] }) => receiver.accepts(kind)));
}

const NO_OVERLOADS = byKind([]);

/** Selectors take the slots of a method cache in turn. */
export const CACHE_SLOTS = 64;

function newSelector(name: string, index: number, command?: DotatCommand): Selector {
  const overloads = command ? byKind(command.overloads) : NO_OVERLOADS;
  const logic = logicOf(overloads[NUMBER], overloads[NIL]);
  const isOperator = logic !== undefined || isNumeric(overloads[NUMBER]);
  const hash = hashName(name);
  const cacheSlot = index % CACHE_SLOTS;
  return {
    name,
    text: Text.of(name),
    hash,
    bit: nameBit(hash),
    cacheSlot,
    command,
    overloads,
    logic,
    isOperator,
    mayBeCheap: overloads.some((overload) => overload?.isCheap),
  };
}

function indexCommands(original: boolean): Map<string, Selector> {
  const selectors = new Map<string, Selector>();
  for (const [name, command] of bySymbol(implementedCommands, original ? conflicts : [])) {
    selectors.set(name, newSelector(name, selectors.size, command));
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
      selector = newSelector(name, this.ofCommands.size + this.others.size);
      this.others.set(name, selector);
    }
    return selector;
  }
}
