import { bySymbol } from "../../../core/commands.js";
import type { BuiltinsByKind } from "../commands/define.js";
import { builtinCommands } from "../commands/index.js";
import { conflicts } from "../commands/original.js";
import { hashName, KINDS } from "../values/method-table.js";
import { Text } from "../values/text.js";
import type { Selector } from "./tree.js";

const NO_BUILTINS: BuiltinsByKind = KINDS.map(() => undefined);

function newSelector(name: string, builtins: BuiltinsByKind): Selector {
  return { name, text: Text.of(name), hash: hashName(name), builtins };
}

function indexBuiltins(original: boolean): Map<string, Selector> {
  const selectors = new Map<string, Selector>();
  for (const [name, { overloads }] of bySymbol(builtinCommands, original ? conflicts : [])) {
    const builtins = KINDS.map((kind) => overloads.find(({ kinds }) => kinds.includes(kind)));
    selectors.set(name, newSelector(name, builtins));
  }
  return selectors;
}

/** For the default mode and for `--original`, each made when it is first needed. */
const builtinSelectors: (Map<string, Selector> | undefined)[] = [undefined, undefined];

/** Makes the selectors of one program, each tied to the built-in methods of its name. */
export class Selectors {
  private readonly builtin: Map<string, Selector>;
  private readonly others = new Map<string, Selector>();

  constructor(original: boolean) {
    this.builtin = builtinSelectors[Number(original)] ?? indexBuiltins(original);
    builtinSelectors[Number(original)] = this.builtin;
  }

  get(name: string): Selector {
    let selector = this.builtin.get(name) ?? this.others.get(name);
    if (!selector) {
      selector = newSelector(name, NO_BUILTINS);
      this.others.set(name, selector);
    }
    return selector;
  }
}
