import { join } from "node:path";
import { serveOnStdio } from "../../../../src/node/lsp/stdio.js";

serveOnStdio(join(__dirname, "lsp-worker.js"));
