import type { Span } from "../../../../core/span.js";
import { parse } from "../../syntax/parse.js";
import type { Lexeme } from "../../syntax/scan.js";
import { entryOf, isMeta, type Node } from "../../syntax/tree.js";
import { CodeUses } from "../code-uses.js";
import { type Mention, mentionsIn } from "../names.js";
import { spanOf } from "../spans.js";

/** A node that stands by itself, with the one that it takes if it is a meta. */
export interface Item extends Span {
  readonly node: Node;
  readonly taken: Node | undefined;
}

/** The program, or a block in braces. */
export interface Stretch {
  readonly items: readonly Item[];
  /** False if its text may be printed. */
  readonly isSure: boolean;
}

/** What the rewrites need to know of a program. */
export class Survey {
  readonly source: string;
  readonly uses: CodeUses;
  readonly mentions: readonly Mention[];
  readonly stretches: Stretch[] = [];
  /** White space that means nothing, and whether it is sure to. */
  readonly spaces = new Map<Lexeme, boolean>();
  private readonly rebound: ReadonlySet<Node>;

  constructor(source: string) {
    const program = parse(source);
    this.source = source;
    this.uses = new CodeUses(program);
    this.mentions = mentionsIn(program, this.uses);
    this.rebound = new Set(
      this.mentions.filter(({ isBound }) => isBound === "surely").map(({ lexeme }) => lexeme),
    );
    this.visit(program, !this.uses.mayAssignUnseen);
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  /** Whether the item is sure to run the command with this symbol. */
  runs(item: Item | undefined, symbol: string): boolean {
    return this.uses.commandAt(item?.node)?.symbol === symbol;
  }

  private visit(nodes: readonly Node[], isSure: boolean): void {
    const items: Item[] = [];
    this.stretches.push({ items, isSure });
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (node.kind === "space" && !this.uses.names.has(node.text)) {
        this.spaces.set(node, isSure);
        continue;
      }
      const taken = this.takesNext(nodes, index) ? nodes[++index] : undefined;
      const last = taken ?? node;
      const end = last.kind === "unfinished" ? last.end : spanOf(last).end;
      items.push({ node, taken, start: spanOf(node).start, end });
      if (last.kind === "block" && last.closer) this.visit(last.body, isSure && !this.uses.mayShow(last));
    }
  }

  /** A meta whose name is taken over still hides a bracket after it from its partner. */
  private takesNext(nodes: readonly Node[], index: number): boolean {
    if (!isMeta(nodes[index]) || index + 1 === nodes.length) return false;
    const hasBracketNear = nodes.slice(index + 1, index + 3).some((node) => entryOf(node)?.bracket);
    return !this.rebound.has(nodes[index]) || hasBracketNear;
  }
}
