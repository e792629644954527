import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { binPath, folderWith } from "./command.js";

/** Speaks the Debug Adapter Protocol to the built command. */
export function startDebugger(cwd) {
  const child = spawn(process.execPath, [binPath(), "dap"], { cwd, stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  const messages = [];
  let unread = Buffer.alloc(0);
  let wake = () => {};
  child.stdout.on("data", (bytes) => {
    unread = Buffer.concat([unread, bytes]);
    for (;;) {
      const [head, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(unread.toString("latin1", 0, 40)) ?? [];
      if (!head || unread.length < head.length + Number(length)) break;
      messages.push(JSON.parse(unread.toString("utf8", head.length, head.length + Number(length))));
      unread = unread.subarray(head.length + Number(length));
    }
    wake();
  });
  const waitFor = async (isWanted, from = 0) => {
    while (!messages.slice(from).some(isWanted)) await new Promise((resolve) => (wake = resolve));
    return messages.slice(from).find(isWanted);
  };
  let count = 0;
  const send = (command, args) => {
    const seq = ++count;
    const json = JSON.stringify({ seq, type: "request", command, arguments: args });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
    return waitFor((message) => message.request_seq === seq);
  };
  const request = async (command, args) => {
    const { success, message, body } = await send(command, args);
    if (!success) throw new Error(message);
    return body;
  };
  const events = (name) => messages.filter(({ event }) => event === name).map(({ body }) => body);
  const frames = async () => (await request("stackTrace", { threadId: 1 })).stackFrames;
  const halt = async (from) => {
    const { event, body } = await waitFor(({ event }) => event === "stopped" || event === "terminated", from);
    if (event === "terminated") return `exit ${events("exited")[0].exitCode}`;
    const [{ line, column }] = await frames();
    return `${body.reason} ${line}:${column}`;
  };
  return {
    status: once(child, "close").then(([status]) => status),
    stdin: child.stdin,
    request,
    events,
    frames,
    /** Sends requests, and says where the run next stops, as `step 1:3`, or how it ends, as `exit 0`. */
    async go(...commands) {
      const from = messages.length;
      for (const command of commands) await request(command, { threadId: 1 });
      return halt(from);
    },
    async scope(name) {
      const { scopes } = await request("scopes", { frameId: 1 });
      const { variables } = await request(
        "variables",
        scopes.find((scope) => scope.name === name),
      );
      return variables.map((variable) => `${variable.name}: ${variable.value}`);
    },
    printed: (category = "stdout") =>
      events("output")
        .filter((body) => body.category === category)
        .map(({ output }) => output)
        .join(""),
  };
}

/** Launches a program; `go("configurationDone")` starts it. */
export async function launch(name, code, attributes = {}, client = {}) {
  const program = join(folderWith({ [name]: code }), name);
  const session = startDebugger();
  await session.request("initialize", { adapterID: "pentaglot", ...client });
  await session.request("launch", { program, ...attributes });
  const setBreakpoints = async (...breakpoints) =>
    (await session.request("setBreakpoints", { source: { path: program }, breakpoints })).breakpoints;
  return { ...session, program, setBreakpoints };
}
