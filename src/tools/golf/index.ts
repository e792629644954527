export { coincidenceWarning } from "./coincidence.js";
export { GOLF_CAVEAT, golf } from "./golf.js";
export type { GolfEnding, GolfOptions, GolfProgress, GolfResult, Improvement } from "./options.js";
export type { GolfPort, GolfWorker } from "./protocol.js";
export { serveGolf } from "./worker.js";
