export { nodeCapabilities, type Permissions } from "./capabilities.js";
export type { Scope } from "./files.js";
