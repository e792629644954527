import { runDropIn } from "../drop-in.js";
import { STDIN_PATH } from "../program.js";

runDropIn({
  name: "atlang",
  synopsis: "[FILE | -] [options]",
  language: "at",
  request: ({ positionals: [path = STDIN_PATH] }) => ({ path }),
  faultStatus: (reason) => (reason === "unknownCommand" ? 127 : 1),
});
