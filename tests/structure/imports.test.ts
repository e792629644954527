import { expect, test } from "vitest";
import { placeOf, sourceFiles } from "../support/source-tree.js";

/** From the bottom up. A folder imports only itself and what stands before it. */
const LAYERS = [
  "core",
  "numbers",
  "codegen",
  "stack",
  "languages",
  "tools",
  "index.ts",
  "editors",
  "node",
  "cli",
];
const ROOMS = ["index.ts", "engine.ts", "syntax", "values", "commands", "run", "compile", "tooling"];

const layerOf = (path) => LAYERS.indexOf(path.split("/")[0]);

const imports = sourceFiles.flatMap(({ path, imports }) => imports.map((each) => ({ path, ...each })));
const isGolfingEntry = (path, target) =>
  path === "languages/golfing.ts" && target.endsWith("/tooling/golf/index.ts");
const offenders = (isWrong) => imports.filter(isWrong).map(({ path, target }) => `${path} imports ${target}`);

test("every file has a layer, and every file of an engine a room", () => {
  const paths = sourceFiles.map(({ path }) => path);
  expect(paths.length).toBeGreaterThan(100);
  expect(paths.filter((path) => layerOf(path) < 0)).toEqual([]);
  expect(paths.filter((path) => placeOf(path).engine && !ROOMS.includes(placeOf(path).room))).toEqual([]);
});

test("imports point down", () => {
  expect(offenders(({ path, target }) => layerOf(target) > layerOf(path))).toEqual([]);
});

test("a language is reached only through its index, engine or golfing, and never from another", () => {
  const isWrong = ({ path, target }) => {
    const [from, to] = [placeOf(path), placeOf(target)];
    if (!to.engine?.startsWith("languages/") || to.engine === from.engine || isGolfingEntry(path, target))
      return false;
    return from.engine !== undefined || !["index.ts", "engine.ts"].includes(to.room);
  };
  expect(offenders(isWrong)).toEqual([]);
});

test("values do not know the compiler, and only the index knows the tooling", () => {
  const isWrong = ({ path, target }) => {
    if (isGolfingEntry(path, target)) return false;
    const [from, to] = [placeOf(path).room, placeOf(target).room];
    return (from === "values" && to === "compile") || (to === "tooling" && !/tooling|index/.test(from));
  };
  expect(offenders(isWrong)).toEqual([]);
});

test("only node and cli import Node's modules", () => {
  const isWrong = ({ path, target, isTypeOnly }) =>
    target.startsWith("node:") && !isTypeOnly && !/^(node|cli)\//.test(path);
  expect(offenders(isWrong)).toEqual([]);
});

test("no imports form a cycle at run time", () => {
  const edges = new Map(
    sourceFiles.map((file) => [file.path, file.imports.filter((each) => !each.isTypeOnly)]),
  );
  const finished = new Set();
  const cycles = [];
  const visit = (path, trail) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(" → "));
    else if (!finished.has(path)) {
      for (const { target } of edges.get(path) ?? []) visit(target, [...trail, path]);
      finished.add(path);
    }
  };
  for (const path of edges.keys()) visit(path, []);
  expect(cycles).toEqual([]);
});
