import { serveOnStdio } from "../../node/lsp/stdio.js";
import type { CliCommand } from "../command.js";
import { installedPath } from "../installed.js";

export const command: CliCommand = {
  name: "pentaglot lsp",
  synopsis: "[--stdio]",
  description: "A language server for editors, on standard input and output.",
  flags: {
    stdio: { help: "changes nothing; many editors pass it" },
    clientProcessId: { value: "PID", help: "end when this process has ended" },
  },
  maxPositionals: 0,
  run(args): Promise<number> {
    args.integer("clientProcessId", 1);
    serveOnStdio(installedPath("lsp-worker.js"));
    return new Promise(() => {});
  },
};
