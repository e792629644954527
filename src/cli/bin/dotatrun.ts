import { UsageError } from "../arguments.js";
import { type Request, runDropIn } from "../drop-in.js";

runDropIn({
  name: "dotatrun",
  synopsis: "FILE [options]",
  language: "dotat",
  statuses: { usage: 1, file: 1 },
  request({ positionals: [path] }): Request {
    if (path === undefined) throw new UsageError("give a program file");
    return { path };
  },
});
