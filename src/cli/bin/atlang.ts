import { runDropIn } from "../drop-in.js";
import { STDIN_PATH } from "../program.js";

runDropIn({
  name: "atlang",
  synopsis: "[FILE | -] [options]",
  language: "at",
  request: ({ positionals: [path = STDIN_PATH] }) => ({ path }),
  // Also in code that `@` evaluates, where it is a runtime error.
  faultStatus: ({ message }) => (message.includes("unknown instruction") ? 127 : 1),
});
