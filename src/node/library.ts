import { createRequire } from "node:module";
import { provideBuiltins } from "../core/platform.js";

// The library as Node resolves it: the same engine, with the modules that its limits need.
provideBuiltins(createRequire(import.meta.url));

export * from "../index.js";
