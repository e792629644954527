import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Position } from "vscode-languageserver-textdocument";
import type { WrappingPart } from "../../core/wrapping.js";
import type { Location } from "./listing.js";

/** A header or footer has no file, so an editor asks for its text by its index here, plus one. */
const PARTS: readonly WrappingPart[] = ["header", "footer"];

export function partOf(sourceReference: number): WrappingPart | undefined {
  return PARTS[sourceReference - 1];
}

export function sourceOf(path: string, part?: WrappingPart): DebugProtocol.Source & { name: string } {
  if (part) return { name: `<${part}>`, sourceReference: PARTS.indexOf(part) + 1 };
  return { name: path.replace(/^.*[\\/]/s, ""), path };
}

export interface ClientRange {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Converts to and from the lines and columns of a client, which says whether each starts at 0 or 1. */
export class ClientPlaces {
  private readonly firstLine: number;
  private readonly firstColumn: number;

  constructor({ linesStartAt1, columnsStartAt1 }: Partial<DebugProtocol.InitializeRequestArguments>) {
    this.firstLine = linesStartAt1 === false ? 0 : 1;
    this.firstColumn = columnsStartAt1 === false ? 0 : 1;
  }

  positionOf(line: number, column: number | undefined): Position {
    if (!Number.isInteger(line)) throw new Error('"line" must be a whole number');
    const character = (column ?? 0) - this.firstColumn;
    return { line: Math.max(0, line - this.firstLine), character: Math.max(0, character) };
  }

  rangeOf({ start, end }: Location): ClientRange {
    return {
      line: start.line + this.firstLine,
      column: start.character + this.firstColumn,
      endLine: end.line + this.firstLine,
      endColumn: end.character + this.firstColumn,
    };
  }
}
