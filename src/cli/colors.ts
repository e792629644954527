import picocolors from "picocolors";
import { isTerminal } from "../node/stdio.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

export function colorsFor(descriptor: number): Colors {
  return picocolors.createColors(
    isTerminal(descriptor) && !process.env.NO_COLOR && process.env.TERM !== "dumb",
  );
}
