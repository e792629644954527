import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { build as buildSite } from "vite";
import { buildCommands } from "./build-commands.js";
import { buildModules, buildNodeLibrary } from "./build-library.js";
import { licencesOf } from "./bundle.js";

rmSync("dist", { recursive: true, force: true });

const library = await buildModules();
const commands = await buildCommands();
await buildNodeLibrary();
writeFileSync("dist/THIRD-PARTY-LICENSES.md", licencesOf([library, commands]));

await buildSite({ configFile: "playground/vite.config.ts" });

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});
