import { printed } from "../dotat-printing.js";
import { gcd } from "../plain.js";
import type { Workload } from "../workload.js";

const fibonacci = (n: number): number => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2));
const ackermann = (m: number, n: number): number =>
  m === 0 ? n + 1 : ackermann(m - 1, n === 0 ? 1 : ackermann(m, n - 1));
const sumOf = (term: (n: number) => number, n: number): number =>
  n === 0 ? 0 : term(n) + sumOf(term, n - 1);
const triangle = (n: number): number => (n === 0 ? 0 : n + triangle(n - 1));

function countDown(from: number): number {
  let n = from;
  while (n !== 0) n--;
  return 7;
}

interface Stream {
  readonly head: number;
  readonly tail: () => Stream;
}

function stream(head: number, makeTail: () => Stream): Stream {
  let tail: Stream | undefined;
  return { head, tail: () => (tail ??= makeTail()) };
}

const naturalsFrom = (n: number): Stream => stream(n, () => naturalsFrom(n + 1));

function withoutMultiples(prime: number, numbers: Stream): Stream {
  let rest = numbers;
  while (rest.head % prime === 0) rest = rest.tail();
  return stream(rest.head, () => withoutMultiples(prime, rest.tail()));
}

export const workloads: Workload[] = [
  {
    name: "fibonacci",
    code: printed("0.d(f).a(n).e(n.<(2).&(n).|(@.f(n.-(1)).+(@.f(n.-(2))))).f(28)"),
    stdoutSha256: "b87660e3770d52d11060f3d8b8d392d16a38f95b40fc8878ba43552135022a9c",
    plain: () => `${fibonacci(28)}`,
  },
  {
    name: "tail-loop",
    code: printed(
      "0.d(l).a(n).e(n.=(0).&(7).|(@.l(n.-(1)))).d(o).a(k).e(k.=(0).&(7).|(@.l(5000).&(@.o(k.-(1))))).o(300)",
    ),
    stdoutSha256: "7902699be42c8a8e46fbbb4501726517e86b22c56a189f7625a6da49081b2451",
    plain(): string {
      let result = 0;
      for (let k = 300; k !== 0; k--) result = countDown(5000);
      return `${result}`;
    },
  },
  {
    name: "curried-gcd",
    code: printed(
      "0.d(g).a(a).a(b).e(b.=(0).&(a).|(@.g(b).a(a.%(b))))" +
        ".d(s).a(n).e(n.=(0).&(0).|(@.g(n).a(5040).+(@.s(n.-(1)))))" +
        ".d(o).a(k).e(k.=(0).&(0).|(@.s(2000).+(@.o(k.-(1))))).o(25)",
    ),
    stdoutSha256: "38dd267c1172836394b431cb78f0d0c082268b240c842a955548121f60831738",
    plain: () => `${sumOf(() => sumOf((n) => gcd(n, 5040), 2000), 25)}`,
  },
  {
    name: "ackermann",
    code: printed(
      "0.d(k).a(m).a(n).e(m.=(0).&(n.+(1)).|(" +
        "n.=(0).&(@.k(m.-(1)).a(1)).|(@.k(m.-(1)).a(@.k(m).a(n.-(1)))))).k(3).a(8)",
    ),
    stdoutSha256: "5997fffe609051d65f99ba4fdec2d391d5a4d015d815f4c1f0f226c8eba64ea6",
    plain: () => `${ackermann(3, 8)}`,
  },
  {
    name: "deep-sum",
    code: printed(
      "0.d(s).a(n).e(n.=(0).&(0).|(n.+(@.s(n.-(1)))))" +
        ".d(o).a(k).e(k.=(0).&(0).|(@.s(4000).%(k).+(@.o(k.-(1))))).o(500)",
    ),
    stdoutSha256: "d79efc3bee372bac14dd5a2037b4edd92e8a234a9cc8b1a7fbe438e13e7c2049",
    plain: () => `${sumOf((k) => triangle(4000) % k, 500)}`,
  },
  {
    name: "lazy-sieve",
    // A list is a curried call that waits for its last argument: 0 asks for the head, nil for the tail.
    code: printed(
      "0.d(cons).a(h).a(t).a(k).e(k.&(h).|(t))" +
        ".d(from).a(n).e(@.cons(n).a(@.from(n.+(1))))" +
        ".d(drop).a(p).a(s).e(s.a(0).%(p).=(0).&(@.drop(p).a(s.a(nil)))" +
        ".|(@.cons(s.a(0)).a(@.drop(p).a(s.a(nil)))))" +
        ".d(nth).a(n).a(s).e(n.=(0).&(s.a(0)).|(@.nth(n.-(1)).a(@.drop(s.a(0)).a(s.a(nil)))))" +
        ".d(go).a(n).e(@.nth(n).a(@.from(2))).go(250)",
    ),
    stdoutSha256: "eb57f949956cc9f3c32eb7f249bbe56a74c253015af4dddb0c98cde49157cbd0",
    plain(): string {
      let numbers = naturalsFrom(2);
      for (let n = 250; n !== 0; n--) numbers = withoutMultiples(numbers.head, numbers.tail());
      return `${numbers.head}`;
    },
  },
  {
    name: "times-table",
    code:
      "0.d(show).a(t).e(0.d(w).a(x).e(0.p(x)).t(w).s(x).a(t).m(0))" +
      ".d(row).a(k).a(n).e(n.=(0).|(@.show(k.*(n).2t(0)).p(\\ ).&(@.row(k).a(n.-(1)))))" +
      ".d(all).a(k).e(k.=(0).|(@.row(k).a(600).p(\\\n).&(@.all(k.-(1))))).all(600)",
    stdoutSha256: "ee5d833a69d339acce3af192aa8e1ce99dbbde0d74ff966d06192cb5d07f5059",
    plain(): string {
      let output = "";
      for (let k = 600; k !== 0; k--) {
        for (let n = 600; n !== 0; n--) output += `${k * n} `;
        output += "\n";
      }
      return output;
    },
  },
];
