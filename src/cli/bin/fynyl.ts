import { replCodeOrFile, runDropIn } from "../drop-in.js";

runDropIn({
  name: "fynyl",
  synopsis: "FILE | -e CODE | -r [options]",
  language: "fynyl",
  statuses: { usage: 1, file: 1 },
  ignoresArguments: true,
  flags: {
    execute: { short: "e", value: "CODE", help: "run this code" },
    repl: { short: "r", help: "start a REPL" },
  },
  request: (args) => replCodeOrFile(args, "repl", "execute"),
});
