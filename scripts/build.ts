import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build, type OutputOptions, type RolldownOutput } from "rolldown";
import { build as buildSite } from "vite";
import manifest from "../package.json" with { type: "json" };

function bundle(input: Record<string, string>, output: OutputOptions): Promise<RolldownOutput> {
  const external = Object.keys(manifest.dependencies);
  return build({ input, platform: "node", external, output: { comments: false, ...output } });
}

/** The licences of the packages whose code the bundles hold. */
function licencesOf(bundles: readonly RolldownOutput[]): string {
  const modules = bundles.flatMap(({ output }) =>
    output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : [])),
  );
  const packages = new Set(modules.flatMap((id) => /node_modules[\\/]([^\\/]+)/.exec(id)?.[1] ?? []));
  const texts = [...packages].sort().map((name) => {
    const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[sc]e/i.test(entry));
    return `# ${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8")}`;
  });
  return texts.join("\n");
}

rmSync("dist", { recursive: true, force: true });

const commands = Object.fromEntries(
  Object.keys(manifest.bin).map((name) => [name, `src/cli/bin/${name}.ts`]),
);
const bundles = await Promise.all([
  bundle(
    { index: "src/index.ts", node: "src/node/index.ts", "batch-worker": "src/node/batch/worker.ts" },
    { dir: "dist", format: "esm", chunkFileNames: "chunks/[name].js" },
  ),
  // CommonJS, because starting Node's module loader for ESM takes longer than running a tiny program.
  bundle(commands, {
    dir: "dist/cli",
    format: "cjs",
    strict: true,
    entryFileNames: "[name].cjs",
    chunkFileNames: "_[name].cjs",
  }),
]);
for (const path of Object.values(manifest.bin)) chmodSync(path, 0o755);
writeFileSync("dist/THIRD-PARTY-LICENSES.md", licencesOf(bundles));

await buildSite({ configFile: "playground/vite.config.ts" });

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});
