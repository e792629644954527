import { provideBuiltins } from "../../../../src/core/platform.js";
import { serveDebugging } from "../serve-debugging.js";

provideBuiltins(require);
process.on(
  "message",
  serveDebugging((message) => process.send?.(message)),
);
