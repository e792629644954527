import { serveJob } from "../../../../src/editors/lsp/jobs/index.js";

self.onmessage = ({ data }): Promise<void> => serveJob(data, (reply) => self.postMessage(reply));
