import { createRequire } from "node:module";
import { parentPort } from "node:worker_threads";
import { provideBuiltins } from "../../core/platform.js";
import { serveJob } from "../../editors/lsp/jobs/index.js";

provideBuiltins(createRequire(import.meta.url));
parentPort?.on("message", (order) => serveJob(order, (reply) => parentPort?.postMessage(reply)));
