import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { createStaticServer } from "../../node/static-server.js";
import { errorCode, reasonOf } from "../../node/system-error.js";
import { UsageError } from "../arguments.js";
import { type CliCommand, print } from "../command.js";
import { installedPath } from "../installed.js";

const ADDRESS = "127.0.0.1";
/** The browser keeps saved work by port, so the same one is tried each time. */
const USUAL_PORT = 5175;
const ANY_PORT = 0;

async function listen(server: Server, port: number, mayMove: boolean): Promise<void> {
  try {
    await once(server.listen(port, ADDRESS), "listening");
  } catch (error) {
    if (mayMove && errorCode(error) === "EADDRINUSE") return listen(server, ANY_PORT, false);
    throw new UsageError(`cannot serve on port ${port}: ${reasonOf(error)}; choose another with --port`);
  }
}

export const command: CliCommand = {
  name: "pentaglot playground",
  synopsis: "[--port N]",
  description: `Serves the browser playground on ${ADDRESS} until Ctrl-C.`,
  flags: {
    port: { short: "p", value: "N", help: `default ${USUAL_PORT} if it is free; 0 takes any free port` },
  },
  maxPositionals: 0,
  async run(args): Promise<number> {
    const port = args.integer("port", 0, 65_535);
    const server = createStaticServer(installedPath("playground"));
    await listen(server, port ?? USUAL_PORT, port === undefined);
    print(`Pentaglot playground: http://${ADDRESS}:${(server.address() as AddressInfo).port}/\n`);
    await once(server, "close");
    return 0;
  },
};
