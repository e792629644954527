export type { Progress } from "./search.js";
