/** What a subexpression that is kept whole counts for in a window. */
export const KEPT_BYTES = 1;

/** A search reaches all that is shorter than this, so that nothing need be kept. */
const SEARCHED_BYTES = 6;
/** How far below a window's root a kept subexpression may lie. */
const KEPT_DEPTH = 4;
/** What is left around two kept subexpressions must be about as short as a search can reach. */
const PAIR_CONTEXT_BYTES = 12;
const MOST_SAMPLES = 200;

export interface TreeTraits<Tree> {
  childrenOf(tree: Tree): readonly Tree[];
  sizeOf(tree: Tree): number;
  /** Whether the search cannot build such a node, as a call or a loop. */
  isOpaque(tree: Tree): boolean;
  /** Whether the node has an effect that no replacement could have. */
  mustStay(tree: Tree): boolean;
}

/** At most so many of the items, evenly spaced. */
export function spread<Item>(items: readonly Item[], count = MOST_SAMPLES): Item[] {
  const stride = Math.max(1, items.length / count);
  return Array.from(
    { length: Math.min(items.length, count) },
    (_, index) => items[Math.floor(index * stride)],
  );
}

/**
 * A window is searched with the digits and its own literals, which reaches furthest. This tells whether to search
 * it with all literals as well.
 */
export function isWorthWidening(bytes: number, keptCount: number): boolean {
  return bytes >= SEARCHED_BYTES && keptCount < 2;
}

/** The sets of subexpressions to keep while the rest of a tree is replaced, each in the order of the source. */
export function cutsOf<Tree>(root: Tree, traits: TreeTraits<Tree>): Tree[][] {
  const { childrenOf, sizeOf, isOpaque, mustStay } = traits;
  const below = (tree: Tree, depth: number): Tree[] =>
    depth === 0 ? [] : childrenOf(tree).flatMap((child) => [child, ...below(child, depth - 1)]);
  const keeping = (chosen: readonly Tree[], isKept: (tree: Tree) => boolean, tree = root): Tree[] =>
    childrenOf(tree).flatMap((child) =>
      chosen.includes(child) || isKept(child) ? [child] : keeping(chosen, isKept, child),
    );
  if (mustStay(root)) return [];
  const size = sizeOf(root);
  const parts =
    size > SEARCHED_BYTES ? below(root, KEPT_DEPTH).filter((part) => sizeOf(part) > KEPT_BYTES + 1) : [];
  const sizes = parts.map(sizeOf);
  const pairs = parts.flatMap((first, index) =>
    parts
      .filter((_, other) => other > index && size - sizes[index] - sizes[other] <= PAIR_CONTEXT_BYTES)
      .map((second) => [first, second]),
  );
  const cuts = [
    keeping([], mustStay),
    ...[[], ...parts.map((part) => [part]), ...pairs].map((chosen) => keeping(chosen, isOpaque)),
  ];
  const isSame = (a: readonly Tree[], b: readonly Tree[]): boolean =>
    a.length === b.length && a.every((part, index) => part === b[index]);
  return cuts.filter((cut, index) => cuts.findIndex((other) => isSame(cut, other)) === index);
}
