import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parseAst } from "rolldown/parseAst";
import { root } from "./cases.js";

/** Every node of a syntax tree, each with its parent. */
export function* nodesOf(node, parent) {
  if (typeof node.type === "string") yield { node, parent };
  for (const child of Object.values(node)) {
    if (typeof child === "object" && child !== null) yield* nodesOf(child, node.type ? node : parent);
  }
}

function importsOf(path, tree) {
  const statements = [...nodesOf(tree)].map(({ node }) => node).filter(({ source }) => source?.value);
  return statements.map(({ type, source: { value }, importKind, exportKind }) => ({
    target: value.startsWith(".") ? posix.join(posix.dirname(path), value).replace(/\.js$/, ".ts") : value,
    isTypeOnly: type === "TSImportType" || importKind === "type" || exportKind === "type",
  }));
}

/** The files under `src`, by their path from there, parsed. */
export const sourceFiles = readdirSync(join(root, "src"), { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => {
    const path = file.replaceAll("\\", "/");
    const tree = parseAst(readFileSync(join(root, "src", path), "utf8"), { lang: "ts" });
    return { path, tree, imports: importsOf(path, tree) };
  });

/** The folder of a language or of the stack engine that holds a file, and the file's room in it. */
export function placeOf(path) {
  const [, engine, room] = /^(languages\/[^/]+|stack)\/([^/]+)/.exec(path) ?? [];
  return { engine, room };
}
