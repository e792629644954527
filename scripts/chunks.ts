import type { OutputOptions, Plugin, RolldownOutput } from "rolldown";
import { parseAst } from "rolldown/parseAst";
import { applyEdits, type Edit } from "../src/core/edit.js";
import { bundle } from "./bundle.js";

type Statement = ReturnType<typeof parseAst>["body"][number];

const nameOf = (name: { name: string } | { value: string }): string =>
  "name" in name ? name.name : JSON.stringify(name.value);

function commonJsOf(statement: Statement): string | undefined {
  if (statement.type === "ExportNamedDeclaration" && !statement.declaration && !statement.source) {
    const members = statement.specifiers.map(({ local, exported }) => `${nameOf(exported)}:${nameOf(local)}`);
    return `module.exports={${members.join(",")}};`;
  }
  if (statement.type.startsWith("Export")) throw new Error(`a chunk cannot have an ${statement.type}`);
  if (statement.type !== "ImportDeclaration") return undefined;
  const required = `require(${JSON.stringify(statement.source.value)})`;
  const members: string[] = [];
  let wholes = "";
  for (const specifier of statement.specifiers) {
    if (specifier.type === "ImportSpecifier")
      members.push(`${nameOf(specifier.imported)}:${specifier.local.name}`);
    else wholes += `const ${specifier.local.name}=${required};`;
  }
  return wholes + (members.length > 0 ? `const{${members.join(",")}}=${required};` : `${required};`);
}

/**
 * Rolldown's own CommonJS reaches another chunk through a getter at every use, which V8 cannot optimise away. Here an
 * import is a constant, so chunks must not import each other in a cycle or export a variable that changes.
 */
function toCommonJs(code: string): string {
  const edits = parseAst(code).body.flatMap((statement): Edit[] => {
    const text = commonJsOf(statement);
    return text === undefined ? [] : [{ start: statement.start, end: statement.end, text }];
  });
  const body = applyEdits(code, edits)
    .replace(/\bimport\(([`"](?:\.\/|node:)[\w./-]+[`"])\)/g, "Promise.resolve().then(()=>require($1))")
    .replaceAll("import.meta.filename", '(__dirname+"/chunk")')
    .replaceAll("import.meta.url", 'require("node:url").pathToFileURL(__dirname+"/chunk").href');
  return `"use strict";${body}`;
}

/** One character outside ASCII makes Node decode a whole chunk the slow way, which costs a start 0.6 ms. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

const asChunks: Plugin = {
  name: "as-chunks",
  generateBundle(_options, files): void {
    for (const file of Object.values(files)) {
      if (file.type === "chunk") file.code = toAscii(toCommonJs(file.code));
    }
  },
};

/** Bundles for `src/node/chunk-loader.ts`. */
export function bundleChunks(input: Record<string, string>, output: OutputOptions): Promise<RolldownOutput> {
  return bundle(input, {
    format: "esm",
    polyfillRequire: false,
    entryFileNames: "_[name].cjs",
    chunkFileNames: "_[name].cjs",
    // `--emit` shows the names of functions.
    minify: { compress: false, mangle: { keepNames: true } },
    plugins: [asChunks],
    ...output,
  });
}
