import { wrap } from "../../../core/wrapping.js";
import type { Layout, Place } from "./layout.js";
import { Moves, type Order } from "./moves.js";
import { charactersIn } from "./samples.js";
import type { Tools } from "./tools.js";

/** Of the program's own operations, this many count as everyday ones. */
const MOST_FAVOURITES = 40;

/** What windows are replaced with: the alphabet, and the literals, blocks and kinds of loop that they have themselves. */
export class Vocabulary {
  private readonly tools: Tools;
  private readonly layout: Layout;
  private readonly byOrder = new Map<Order, Moves>();
  private readonly loops: ReadonlySet<string>;
  /** The operations from this index on are not of the alphabet. */
  private firstPiece = 0;

  constructor(tools: Tools, layout: Layout) {
    this.tools = tools;
    this.layout = layout;
    this.loops = new Set(tools.bench.loops().map(({ text }) => text));
  }

  movesAt(place: Place, order: Order): Moves {
    const moves = this.byOrder.get(order) ?? this.allMoves(order);
    this.byOrder.set(order, moves);
    const texts = this.layout.unitsWithin(place).map((unit) => this.layout.textOf(unit));
    const own = new Set([...texts, ...(texts.some((text) => this.loops.has(text)) ? this.loops : [])]);
    return moves.only(
      (operation) => operation < this.firstPiece || own.has(moves.operations[operation].text),
    );
  }

  private allMoves(order: Order): Moves {
    const { search, bench, joins } = this.tools;
    const { layout } = this;
    const alphabet = bench.alphabet(wrap(layout.code, search), charactersIn(search.cases));
    const known = new Set([...alphabet.map(({ text }) => text), ...this.loops]);
    const own = [...new Set(layout.places.map(({ first }) => layout.textOf(first)))];
    // A lone command that the alphabet lacks is random, or worse.
    const pieces = own.filter((text) => text.length > 1 && !known.has(text));
    const favourites = new Set([
      ...own.filter((text) => known.has(text)).slice(0, MOST_FAVOURITES),
      ...pieces,
    ]);
    this.firstPiece = alphabet.length;
    return new Moves(
      [...alphabet, ...bench.loops(), ...pieces.map((text) => bench.operationOf(text))],
      order,
      joins,
      favourites,
    );
  }
}
