export { type RunOptions, type RunResult, run } from "./tools/run.js";
