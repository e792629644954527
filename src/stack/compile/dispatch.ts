export { possibleOverloads } from "../commands/overloads.js";
