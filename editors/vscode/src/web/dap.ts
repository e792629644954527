import { serveDebugging } from "../serve-debugging.js";

const take = serveDebugging((message) => self.postMessage(message));
self.onmessage = ({ data }): void => take(data);
