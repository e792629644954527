import fc from "fast-check";
import { run } from "../../src/index.js";
import { conformanceCases, examplePrograms, ownCases } from "./cases.js";
import { programsOf } from "./random-programs.js";

// A long search is the same tests with other settings: FUZZ_RUNS=100000 FUZZ_SEED=2 npx vitest run editing
export const settings = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
  seed: Number(process.env.FUZZ_SEED ?? 1),
};

const limits = { steps: 2000, outputBytes: 5000, memoryMb: 64, depth: 500 };

/** What a user would see of a run; undefined if a limit ended it, since white space can count as steps. */
export function behaviourOf(code, options) {
  const { stdout, exitCode, error } = run(code, { stdin: "3 4\n5\n", ...options, seed: 1, limits });
  return error?.kind === "limit" ? undefined : { stdout, exitCode };
}

/** The programs of all test cases and examples, but for those that are there to be heavy. */
export function knownPrograms(language) {
  const own = ownCases(language).flatMap(({ file, cases }) => (file === "limits.jsonl" ? [] : cases));
  const examples = examplePrograms(language).map(({ code, cases }) => ({ code, stdin: cases[0].stdin }));
  return [...conformanceCases(language), ...own, ...examples].map(({ code, stdin = "", mode }) => ({
    code,
    options: { language, stdin, original: mode === "original" },
  }));
}

const oneOf = (text) => fc.constantFrom(...text.split(" "));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
const row = (part, maxLength) => fc.array(part, { maxLength, size: "max" }).map((all) => all.join(""));
const gap = fc.constantFrom("", "", "", " ", " ", "\n", "  \n\n\t");
const shallow = { maxDepth: 3, depthIdentifier: "program" };

function stackPrograms(words, afterBlock) {
  const { code } = fc.letrec((tie) => ({
    code: row(joined(tie("piece"), gap), 9),
    piece: fc.oneof(
      shallow,
      { weight: 6, arbitrary: oneOf(words) },
      { weight: 2, arbitrary: joined("{", tie("code"), "}", gap, oneOf(afterBlock)) },
      { weight: 1, arbitrary: joined(oneOf("( ( 3rm( (1)"), tie("code"), ")") },
      { weight: 1, arbitrary: joined(oneOf("2r.m{ 2rm{ 1{"), tie("code"), "}") },
    ),
  }));
  return code;
}

const fynyl = stackPrograms(
  `1 2 7 _3 1 2 d d ~ o p ; + r m f @ # ' . & &a &a a a &k k k .&k &d &7 &f &h h a! "k"e "a" "1&a"e '& \`k`,
  "! ? 2* &a &k .&k .&k .&f .&d o d ; m~ {0}~W",
);

const jagl = stackPrograms(
  `1 2 -3 .5 1e2 7o Ax D d S + - P # r o / % x e . "a b" (1) ()`,
  "~ f 2* / % P o l",
);

const { algebraicExpression } = fc.letrec((tie) => {
  const operand = fc.oneof(
    shallow,
    oneOf("1 2 30 2.5 a b x y x é"),
    joined("(", gap, tie("algebraicExpression"), gap, ")"),
    joined(oneOf("F G"), "(", tie("algebraicExpression"), ",", gap, tie("algebraicExpression"), ")"),
    joined("^", oneOf("x 1"), "^", oneOf("y 2"), "^"),
    oneOf("ab 2x !x x' !!a b''"),
  );
  const space = fc.constantFrom("", " ");
  return {
    algebraicExpression: joined(operand, row(joined(space, oneOf("+ - * & | ~ <> +-"), space, operand), 3)),
  };
});
const separator = fc.constantFrom("\n", "\n", "\n\n\n", " ");
const statement = joined(oneOf("a= x= $"), algebraicExpression);
const body = fc.oneof(
  algebraicExpression,
  joined("{", row(joined(fc.oneof(statement, algebraicExpression), separator), 2), "x}"),
);
const algebraic = joined(
  "F(x,y)=x-y\nG(a, x)=a*x\nx~y=x+2y\na <> b=a-b\n!x=x+1\nx'=3x\n^x^y^=x%7+y\na=1 b=2\nx=3\ny=4\né=5\n",
  row(
    joined(fc.oneof(algebraicExpression, joined(oneOf("H(x)= F(x,a)= x~y= !y="), gap, body)), separator),
    4,
  ),
);

const { dotatExpression } = fc.letrec((tie) => {
  const name = fc.constantFrom("f", "f", "k", "g", "m", "", "\\ ", "+");
  const variable = fc.constantFrom("x", "y", "", "\\1");
  const blank = fc.oneof(gap, gap, fc.constant(" .@ note @. "));
  const call = fc.oneof(
    shallow,
    oneOf(".p(x) .p(y.f(1)) .p(\\\n) .t(f) .u(k) .2t(0)"),
    joined(".", fc.oneof(name, oneOf("& | & | a")), blank, "(", blank, tie("dotatExpression"), blank, ")"),
    joined(".d(", name, ").a(", variable, ").e(", tie("dotatExpression"), ")"),
    joined(".d(", name, ").a(x).a(y).e(", tie("dotatExpression"), ")"),
  );
  return { dotatExpression: joined(fc.oneof(oneOf("0 @ @ 5"), variable), row(joined(blank, call), 3)) };
});
const dotat = joined(
  "0.d(f).a(x).e(",
  dotatExpression,
  ").d(k).a(y).e(",
  dotatExpression,
  ").k(",
  dotatExpression,
  ")",
);

const at = row(joined(oneOf("+ * , , ? Ō ^ \\ #+ #^ ¨ 1 2 3 ၤ {a} {\n}"), gap), 60);

const wellFormed = { at, algebraic, dotat, fynyl, jagl };

/** Mostly programs that parse, with names and white space in all the places where they can be. */
export function randomPrograms(language) {
  return fc.oneof({ weight: 3, arbitrary: wellFormed[language] }, programsOf(language));
}
