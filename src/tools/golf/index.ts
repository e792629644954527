export { coincidenceWarning, GOLF_CAVEAT } from "./coincidence.js";
export { golf } from "./golf.js";
export type { GolfEnding, GolfOptions, GolfProgress, GolfResult, Improvement } from "./options.js";
export type { GolfPort, GolfWorker } from "./protocol.js";
export { serveGolf } from "./worker.js";
