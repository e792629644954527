import { replCodeOrFile, runDropIn } from "../drop-in.js";

runDropIn({
  name: "jagli",
  synopsis: "FILE | -c CODE | -i | -v [options]",
  language: "jagl",
  // The author's tool reports a missing file and still succeeds.
  statuses: { file: 0 },
  flags: {
    code: { short: "c", value: "CODE", help: "run this code" },
    inter: { short: "i", help: "start a REPL" },
  },
  request: (args) => replCodeOrFile(args, "inter", "code"),
  faultStatus: () => 255,
});
