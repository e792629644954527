export type { Edit } from "../../core/edit.js";
