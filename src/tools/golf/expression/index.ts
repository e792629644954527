export { findProgram } from "./find-program.js";
export { shortenWindows } from "./shorten-windows.js";
