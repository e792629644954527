import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { type BuildOptions, build, type RolldownOutput } from "rolldown";
import { licencesOf } from "../../scripts/bundle.js";

const here = (path: string): string => join(import.meta.dirname, path);

/** One file, since the web loads no other for an extension or a worker. */
function bundleAlone(input: string, file: string, options: BuildOptions): Promise<RolldownOutput> {
  return build({
    ...options,
    input: here(input),
    external: ["vscode"],
    output: {
      file: here(file),
      format: "cjs",
      codeSplitting: false,
      comments: false,
      strict: true,
      ...options.output,
    },
  });
}

const desktop: BuildOptions = { platform: "node" };
const web: BuildOptions = {
  platform: "browser",
  // @vscode/debugadapter imports these two of Node's modules.
  resolve: {
    alias: { events: createRequire(import.meta.url).resolve("events/"), url: here("src/web/url.ts") },
  },
};
const webWorker: BuildOptions = { ...web, output: { format: "iife" } };

rmSync(here("dist"), { recursive: true, force: true });
const bundles = await Promise.all([
  bundleAlone("src/desktop/extension.ts", "dist/desktop/extension.js", desktop),
  bundleAlone("src/desktop/lsp.ts", "dist/desktop/lsp.js", desktop),
  bundleAlone("../../src/node/lsp/worker.ts", "dist/desktop/lsp-worker.js", desktop),
  bundleAlone("src/desktop/dap.ts", "dist/desktop/dap.js", desktop),
  bundleAlone("src/web/extension.ts", "dist/web/extension.js", web),
  bundleAlone("src/web/lsp-worker.ts", "dist/web/lsp-worker.js", webWorker),
  bundleAlone("src/web/dap.ts", "dist/web/dap.js", webWorker),
]);
copyFileSync(here("../../LICENSE"), here("dist/LICENSE"));
writeFileSync(here("dist/THIRD-PARTY-LICENSES.md"), licencesOf(bundles));

await createVSIX({
  cwd: here("."),
  packagePath: here("pentaglot.vsix"),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
