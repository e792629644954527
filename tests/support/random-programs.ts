import fc from "fast-check";
import { listCommands, tokenize } from "../../src/index.js";
import { conformanceCases } from "./cases.js";

/** Any text, soups of the language's own tokens, and real programs with a part replaced. */
export function programsOf(language) {
  const examples = listCommands({ language }).flatMap(({ overloads }) =>
    overloads.map(({ example }) => example.code),
  );
  const samples = [...examples, ...conformanceCases(language).map(({ code }) => code)];
  const tokens = samples.flatMap((code) =>
    tokenize(code, { language }).map(({ start, end }) => code.slice(start, end)),
  );
  const piece = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...new Set(tokens)) },
    { weight: 3, arbitrary: fc.constantFrom(" ", " ", "\n", "9007199254740993", "__proto__", "\ud800") },
    { weight: 2, arbitrary: fc.constantFrom(...examples) },
  );
  const soup = (maxLength) => fc.array(piece, { maxLength, size: "max" }).map((pieces) => pieces.join(""));
  const mutant = fc
    .tuple(fc.constantFrom(...samples), fc.nat(), fc.nat(3), soup(2))
    .map(([code, place, cut, added]) => {
      const at = place % (code.length + 1);
      return code.slice(0, at) + added + code.slice(at + cut);
    });
  return fc.oneof(fc.string({ unit: "binary" }), fc.string(), soup(12), soup(5), mutant, mutant);
}
