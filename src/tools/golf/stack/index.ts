export { findProgram } from "./find.js";
export { shortenWindows } from "./shorten.js";
