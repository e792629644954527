import fc from "fast-check";
import { expect, test } from "vitest";
import { execute } from "../../../src/core/execute.js";
import { MemoryHost } from "../../../src/core/memory-host.js";
import { language, runFynyl } from "../../../src/languages/fynyl/index.js";
import { conformanceCases, ownCases } from "../../support/cases.js";

/** `warmUp` 0 compiles everything at once, and a small one compiles in the middle of a run. */
function runWith(code, { warmUp, stdin = "", ...options }) {
  const host = new MemoryHost(stdin);
  const engine = { ...language, run: (source, machine) => runFynyl(source, machine, warmUp) };
  const { exitCode, error } = execute(engine, code, host, { seed: 1, ...options });
  return { stdout: host.stdout, stderr: host.stderr, exitCode, error };
}

const words = (text) => fc.constantFrom(...text.split(" "));

const { program } = fc.letrec((tie) => {
  const block = tie("program").map((body) => `{${body}}`);
  const form = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === "string" ? words(part) : part)))
      .map((all) => all.join(""));
  const simple = fc.oneof(
    { weight: 5, arbitrary: words("0 1 2 3 7 _1 _5 94906267 9007199254740991 _9007199254740992") },
    { weight: 5, arbitrary: words("+ - * d y ~ $ ] [ .< .> 2/ 3% _3% _2/") },
    { weight: 2, arbitrary: words("&a &d &+ &m &1 a d q b < = := / % , s g G ;s p C ._ 2., 3r 'x .I") },
    { weight: 1, arbitrary: words('"4&-"e "{]}.&~"e "5"38c+"]"+e "2&f"e') },
  );
  const compound = fc.oneof(
    form("2 3 5", block, "*"),
    form(block, "? ! .&q 2*"),
    form("3r (1(2)) ()", "m .m f V", block),
    form("2r", "(3(4))", "z t v", block),
    form("3r", block, "m~ f~"),
    form("(", tie("program"), ")"),
    form("0{", tie("program"), "C}{]}W"),
    form("0{y$3<}{", block, "$]}W"),
    form("3{[&k", block, "!k}w"),
  );
  const piece = fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: simple },
    { weight: 1, arbitrary: compound },
  );
  return { program: fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(" ")) };
});

test("compiled, stepped and traced runs agree", () => {
  fc.assert(
    fc.property(program, fc.constantFrom(3, 8, 40), (body, depth) => {
      const code = `1 2 3 4{${body}}*`;
      const limits = { depth, steps: 5000 };
      const stepped = runWith(code, { limits, optimize: false });
      // Where the steps run out is the one thing that may differ.
      fc.pre(!stepped.stderr.includes("--max-steps"));
      expect(runWith(code, { limits, warmUp: 0 })).toEqual(stepped);
      expect(runWith(code, { limits, warmUp: 2 })).toEqual(stepped);
      expect(runWith(code, { limits, tracer: (step) => step.state() })).toEqual(stepped);
    }),
    { seed: 1, numRuns: 1000 },
  );
}, 60_000);

test("every case gives the same result when all of it is compiled", () => {
  const own = ownCases("fynyl").flatMap(({ file, cases }) => (file === "limits.jsonl" ? [] : cases));
  for (const { code, stdin } of [...conformanceCases("fynyl"), ...own]) {
    expect({ code, ...runWith(code, { stdin, warmUp: 0 }) }).toEqual({
      code,
      ...runWith(code, { stdin, optimize: false }),
    });
  }
});
