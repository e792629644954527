import { createRequire } from "node:module";
import { parentPort } from "node:worker_threads";
import { provideBuiltins } from "../../core/platform.js";
import { serveGolf } from "../../tools/golf/worker.js";

provideBuiltins(createRequire(import.meta.url));

if (parentPort) serveGolf(parentPort);
