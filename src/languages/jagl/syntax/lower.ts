import type { Meter } from "../../../core/meter.js";
import { type Instruction, UNPLACED } from "../../../stack/values/block.js";
import type { JaglCommand } from "../commands/define.js";
import { List } from "../values/list.js";
import { pace } from "../values/pace.js";
import { CodeBlock, QuotedCommand, type Value } from "../values/value.js";
import { numberValue, stringValue } from "./literals.js";
import type { Node } from "./tree.js";

/** Turns syntax trees and values into blocks of instructions, which the stack engine takes from there. */
export class Lowering {
  private readonly commands: ReadonlyMap<string, JaglCommand>;
  private readonly meter: Meter;
  private nodeCount = 0;

  constructor(commands: ReadonlyMap<string, JaglCommand>, meter: Meter) {
    this.commands = commands;
    this.meter = meter;
  }

  /** Code that was built at run time is not `placed`: its spans mean nothing in the program. */
  block(nodes: readonly Node[], placed: boolean): CodeBlock {
    return new CodeBlock(
      nodes.map((node) => {
        pace(this.nodeCount++);
        const start = placed ? node.start : UNPLACED;
        const command = node.kind === "command" ? this.command(node.text) : undefined;
        const value = command ? undefined : this.value(node, placed);
        return { start, end: node.end, command, value, seen: undefined };
      }),
    );
  }

  /** A block that runs the commands among the items and pushes the rest. */
  blockOfItems(items: readonly Value[]): CodeBlock {
    return new CodeBlock(
      items.map((item): Instruction => {
        pace(this.nodeCount++);
        const command = item instanceof QuotedCommand ? this.command(item.symbol) : undefined;
        return {
          start: UNPLACED,
          end: UNPLACED,
          command,
          value: command ? undefined : item,
          seen: undefined,
        };
      }),
    );
  }

  /** An unknown command has no overloads, so it fails only when it is reached. */
  private command(symbol: string): JaglCommand {
    return this.commands.get(symbol) ?? { symbol, name: "unknown", keywords: "", overloads: [] };
  }

  private value(node: Node, placed: boolean): Value {
    if (placed) this.meter.at = node.start;
    switch (node.kind) {
      case "number":
        return numberValue(node.text);
      case "string":
        return stringValue(node.text);
      case "command":
        return new QuotedCommand(node.text);
      case "array":
        return new List(
          node.children.map((child) => {
            pace(this.nodeCount++);
            return this.value(child, placed);
          }),
        );
      default:
        return this.block(node.children, placed);
    }
  }
}
