export * from "./tools/golf/index.js";
export * from "./tools/index.js";
