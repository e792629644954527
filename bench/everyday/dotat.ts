import { printed } from "../dotat-printing.js";
import { PANGRAM } from "../plain.js";
import type { Workload } from "../workload.js";

const TERMS = 500;

/** Prints the sum of a term for each `n` up to `TERMS`, several times over: the author's stack is small. */
function summed(definitions: string, term: string, rounds: number): string {
  return printed(
    `0${definitions}.d(terms).a(n).e(n.=(0).&(0).|(${term}.+(@.terms(n.-(1)))))` +
      `.d(rounds).a(k).e(k.=(0).&(0).|(@.terms(${TERMS}).%(k).+(@.rounds(k.-(1))))).rounds(${rounds})`,
  );
}

function plainSummed(term: (n: number) => number, rounds: number): string {
  let total = 0;
  for (let k = rounds; k > 0; k--) {
    let terms = 0;
    for (let n = TERMS; n > 0; n--) terms += term(n);
    total += terms % k;
  }
  return `${total}`;
}

interface Pair {
  readonly head: number;
  readonly tail: () => Pair;
}

type Tree = number | "x" | { readonly left: Tree; readonly method: "+" | "*"; readonly right: Tree };

function evaluate(tree: Tree, x: number): number {
  if (typeof tree !== "object") return tree === "x" ? x : tree;
  const left = evaluate(tree.left, x);
  const right = evaluate(tree.right, x);
  return tree.method === "+" ? left + right : left * right;
}

type Method = (x: number) => number;

export const workloads: Workload[] = [
  {
    name: "cat",
    code:
      "0.d(show).a(text).e(0.d(f).a(x).e(0.p(x)).t(f).s(x).a(text).m(0))" +
      ".d(copy).a(c).e(c.&(@.show(c).&(@.copy(@.g(0))))).copy(0.g(0))",
    stdinLine: PANGRAM,
    stdinLines: 3000,
    stdoutSha256: "32acbe0dccc8522352d670356d76cfb5d5a43404ecf5bbbc7776714b8456f922",
    plain(stdin): string {
      let text = "";
      for (const character of stdin) text += character;
      return text;
    },
  },
  {
    name: "lazy-pairs",
    code: printed(
      "0.d(pair).a(x).a(y).a(f).e(f.&(x).|(y)).d(up).a(n).e(@.pair(n).a(@.up(n.+(1))))" +
        ".d(sum).a(l).a(k).e(k.=(0).&(0).|(l.a(0).+(@.sum(l.a(nil)).a(k.-(1)))))" +
        ".d(o).a(k).e(k.=(0).&(0).|(@.sum(@.up(k)).a(500).%(7).+(@.o(k.-(1))))).o(200)",
    ),
    stdoutSha256: "aee4848a8580f31102073d34012cb3700fee3e61f9fcfd725fcfe5fa4a220ec3",
    plain(): string {
      const up = (n: number): Pair => ({ head: n, tail: () => up(n + 1) });
      const sum = (list: Pair, k: number): number => (k === 0 ? 0 : list.head + sum(list.tail(), k - 1));
      let total = 0;
      for (let k = 200; k > 0; k--) total += sum(up(k), 500) % 7;
      return `${total}`;
    },
  },
  {
    name: "redefine",
    code: printed(
      "0.d(l).a(n).e(n.=(0).&(1).|(@.d(z).a(x).e(x).u(z).l(n.-(1))))" +
        ".d(o).a(k).e(k.=(0).&(0).|(@.l(500).+(@.o(k.-(1))))).o(300)",
    ),
    stdoutSha256: "983bd614bb5afece5ab3b6023f71147cd7b6bc2314f9d27af7422541c6558389",
    plain(): string {
      type Methods = Readonly<Record<string, (self: Methods, n: number) => number>>;
      const methods: Methods = {
        l(self, n): number {
          if (n === 0) return 1;
          const defined: Methods = { ...self, z: (_, x) => x };
          const { z: _, ...removed } = defined;
          return removed.l(removed, n - 1);
        },
        o: (self, k) => (k === 0 ? 0 : self.l(self, 500) + self.o(self, k - 1)),
      };
      return `${methods.o(methods, 300)}`;
    },
  },
  {
    name: "read-digits",
    code: printed(
      "0.d(r).a(c).a(t).e(c.~(0).&(t).|(t.&(@.r(@.g(0)).a(t.*(10).+(c.2n(0)).%(9973))))).r(0.g(0)).a(0)",
    ),
    stdinLine: "3141592653",
    stdinLines: 15_000,
    stdoutSha256: "4091f2c5c45d0cb95c6b43919f9f07f62f7f6c6fb46ca207264b2aee4ee6e4f9",
    plain(stdin): string {
      let remainder = 0;
      for (const digit of stdin) remainder = (remainder * 10 + Number(digit)) % 9973;
      return `${remainder}`;
    },
  },
  {
    name: "substrings",
    code: summed(
      ".d(rises).a(t).e(t.ss(0).a(2).sc(t.ss(2).a(-1)).<(0).&(t.ss(1).a(3).2n(0)).|(0))",
      "@.rises(n.*(97).+(1000).2t(0))",
      120,
    ),
    stdoutSha256: "f0ca4b323465b546b3fef334d0c953be41ae99f1ea4b7fc3c7d3d2da01356bdc",
    plain: () =>
      plainSummed((n) => {
        const text = String(n * 97 + 1000);
        return text.slice(0, 2) < text.slice(2) ? Number(text.slice(1, 4)) : 0;
      }, 120),
  },
  {
    name: "edit-trees",
    code: summed(
      ".d(f).a(x).e(x.*(1).+(x)).d(edit).a(t).a(n).e(t.sl(t.l(0).sr(n.2t(0))).sr(t.l(0).r(0)))",
      "@.edit(@.t(f)).a(n).m(3)",
      120,
    ),
    stdoutSha256: "725300467c1440e53c813f531cd7f6b0624c383ecd5b3e455c7c329f58a50ea7",
    plain(): string {
      const tree = { left: { left: "x", method: "*", right: 1 }, method: "+", right: "x" } as const;
      const edit = (n: number): Tree => ({
        ...tree,
        left: { ...tree.left, right: n },
        right: tree.left.right,
      });
      return plainSummed((n) => evaluate(edit(n), 3), 120);
    },
  },
  {
    name: "compose",
    code: summed(
      ".d(add).a(x).a(y).e(x.+(y)).d(scale).a(x).a(y).e(x.*(y)./(2)).d(both).a(f).a(h).a(x).e(f.a(h.a(x)))",
      "@.both(@.add(n)).a(@.both(@.scale(3)).a(@.add(7))).a(n)",
      160,
    ),
    stdoutSha256: "3191ffaa05e8a18a1da8d6b8b84b58eb0ed465466b9555bd738c5bc81d990ba4",
    plain(): string {
      const add =
        (x: number): Method =>
        (y) =>
          x + y;
      const scale =
        (x: number): Method =>
        (y) =>
          Math.trunc((x * y) / 2);
      const both =
        (f: Method, h: Method): Method =>
        (x) =>
          f(h(x));
      return plainSummed((n) => both(add(n), both(scale(3), add(7)))(n), 160);
    },
  },
  {
    name: "override",
    code: summed(
      ".d(side).a(x).e(x).d(area).a(x).e(@.side(x).*(@.side(x)))",
      "n.%(2).>(0).&(@.d(side).a(x).e(x.+(1))).|(@.d(side).a(x).e(x.%(9))).area(n)",
      160,
    ),
    stdoutSha256: "193dfde4a2d3ab02809d40b12e35ccf5b95aefb6526e2f195a49fe2c7f365a55",
    plain(): string {
      const square = {
        side: (x: number): number => x,
        area(x: number): number {
          return this.side(x) * this.side(x);
        },
      };
      const shape = (n: number): typeof square =>
        n % 2 > 0 ? { ...square, side: (x) => x + 1 } : { ...square, side: (x) => x % 9 };
      return plainSummed((n) => shape(n).area(n), 160);
    },
  },
];
