export type { Name, NameKind, Occurrence, Renaming } from "../../core/language.js";
export { type FormatOptions, format, formatEdits } from "./format.js";
export { findName, listNames, type NameAt, rename } from "./names.js";
