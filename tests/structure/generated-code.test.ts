import { expect, test } from "vitest";
import { nodesOf, placeOf, sourceFiles } from "../support/source-tree.js";

const writesCode = (path) => path.startsWith("codegen/") || placeOf(path).room === "compile";

/** A dot and a name, unless it is a spread or a member of one of JavaScript's own globals. */
const SPELLED_MEMBER = /(?<!\.|\b(?:Math|Number|BigInt|Object|Array|String))\.[A-Za-z_]\w*/g;
/** Keywords and operators that no message or summary holds. */
const JAVASCRIPT = /\btypeof\b|\binstanceof\b|[=!]==|\bMath\.|\bundefined\b|\bfor \(|\bwhile \(|\bif \(/;

function textsOf(tree) {
  return [...nodesOf(tree)].flatMap(({ node, parent }) => {
    if (node.type === "TemplateElement") return [node.value.cooked];
    const isText = node.type === "Literal" && typeof node.value === "string";
    return isText && parent.source !== node && parent.type !== "BinaryExpression" ? [node.value] : [];
  });
}

test("generated code spells no member by hand, so that every rename is a type error", () => {
  const compilers = sourceFiles.filter(({ path }) => writesCode(path));
  expect(compilers.length).toBeGreaterThan(20);
  const spelled = compilers.flatMap(({ path, tree }) =>
    textsOf(tree).flatMap((text) => (text.match(SPELLED_MEMBER) ?? []).map((member) => `${path}: ${member}`)),
  );
  expect(spelled).toEqual([]);
});

test("JavaScript is written only in compile folders", () => {
  const others = sourceFiles.filter(({ path }) => placeOf(path).engine && !writesCode(path));
  const written = others.flatMap(({ path, tree, imports }) => [
    ...imports
      .filter(({ target, isTypeOnly }) => !isTypeOnly && /^codegen\/(unit|members)\.ts$/.test(target))
      .map(({ target }) => `${path} imports ${target}`),
    ...textsOf(tree)
      .filter((text) => JAVASCRIPT.test(text))
      .map((text) => `${path}: ${text}`),
  ]);
  expect(written).toEqual([]);
});
