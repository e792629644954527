import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { DebugAdapter } from "../../editors/dap/adapter.js";
import { UsageError } from "../arguments.js";
import type { CliCommand } from "../command.js";
import { encodingFlag } from "../flags.js";
import { readText } from "../program.js";

function isFileUri(path: string): boolean {
  return path.startsWith("file://");
}

export const command: CliCommand = {
  name: "pentaglot dap",
  synopsis: "[options]",
  description: `A debugger for editors, which can step backwards. It speaks the Debug Adapter Protocol on standard input
and output. A launch takes program, stdin, language, original, seed, header, footer, limits and stopOnEntry.`,
  flags: { stdio: { help: "use standard input and output, as it does anyway" }, ...encodingFlag },
  maxPositionals: 0,
  run(args): Promise<number> {
    const adapter = new DebugAdapter({
      readProgram: async (path) => readText(isFileUri(path) ? fileURLToPath(path) : path, args),
      resolvePath: (path) => (isFileUri(path) ? path : resolve(path)),
    });
    // Otherwise the adapter ends the process itself, when the editor leaves.
    return new Promise((_, reject) => {
      adapter.on("error", ({ body }) =>
        reject(new UsageError(`the Debug Adapter Protocol broke down: ${body}`)),
      );
      // A file as input has ended, but is never closed.
      process.stdin.on("end", () => adapter.shutdown());
      adapter.start(process.stdin, process.stdout);
    });
  },
};
