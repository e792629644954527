import { type Position, type Range, TextDocument } from "vscode-languageserver-textdocument";
import { ProgramError } from "../../core/errors.js";
import type { RunError } from "../../core/report.js";
import type { Span } from "../../core/span.js";
import { WrappedSource, type Wrapping, type WrappingPart } from "../../core/wrapping.js";
import type { LanguageId } from "../../languages/catalog.js";
import { getLanguage } from "../../languages/registry.js";
import { flatOutline } from "../../tools/outline.js";

/** A stretch of the program's file, or of its header or footer. Positions count from 0, in UTF-16 units. */
export interface Location extends Range {
  readonly part?: WrappingPart;
}

/** Stops at one command, or at the command of a line that runs first. */
export interface Breakpoint {
  readonly line: number;
  /** The command, or all of the line's. */
  readonly commands: readonly Span[];
  readonly isWholeLine: boolean;
}

/** A program's text as an editor counts it, and the commands in it that a run can stop at. */
export class Listing {
  readonly source: WrappedSource;
  /** Normalising drops only what editors do not count either: a byte-order mark, and the CR at a line's end. */
  private readonly document: TextDocument;
  /** In source order; none if the program does not parse. */
  private readonly commands: readonly Span[];

  constructor(code: string, options: Wrapping & { language: LanguageId; original?: boolean }) {
    this.source = WrappedSource.of(code, options);
    this.document = documentOf(this.source.code);
    const outline = flatOutline(getLanguage(options.language), this.source.text, options.original);
    this.commands = (outline instanceof ProgramError ? [] : outline)
      .filter(({ node: { role = "literal" } }) => role === "literal")
      .flatMap(({ node }) => this.source.toCode(node.span) ?? [])
      .filter(({ start, end }) => end > start)
      .sort((a, b) => a.start - b.start);
  }

  locationOf({ start, end }: Span): Location {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  /** The offset of an error in its part. */
  offsetOf({ part, line, column }: RunError): number {
    const lines = this.source.linesOf(part);
    return (
      lines.startOf(line) +
      Array.from(lines.textOf(line))
        .slice(0, column - 1)
        .join("").length
    );
  }

  locationOfError(error: RunError): Location {
    const { part } = error;
    const offset = this.offsetOf(error);
    if (!part) return this.locationOf(this.commandAt(offset));
    const position = documentOf(this.source[part]).positionAt(offset);
    return { part, start: position, end: position };
  }

  /** The commands that start in a range, its end included. */
  commandsIn(start: Position, end: Position): Span[] {
    if (start.line >= this.document.lineCount) return [];
    const [from, to] = [this.document.offsetAt(start), this.document.offsetAt(end)];
    return this.commands.filter((command) => from <= command.start && command.start <= to);
  }

  /**
   * Moves a breakpoint to where it can stop: the command at its column, or else the line's next, or else its last.
   * From a line without commands it goes to the next line with some.
   */
  breakpointAt(line: number, character: number | undefined): Breakpoint | undefined {
    const [next] = this.commandsIn({ line, character: 0 }, { line: Infinity, character: 0 });
    if (!next) return undefined;
    const found = this.document.positionAt(next.start).line;
    const commands = this.commandsIn({ line: found, character: 0 }, { line: found, character: Infinity });
    if (character === undefined || found !== line) return { line: found, commands, isWholeLine: true };
    const offset = this.document.offsetAt({ line, character });
    const command = commands.find(({ end }) => end > offset) ?? commands[commands.length - 1];
    return { line, commands: [command], isWholeLine: false };
  }

  private commandAt(offset: number): Span {
    return this.commands.find(({ start }) => start === offset) ?? { start: offset, end: offset };
  }
}

function documentOf(text: string): TextDocument {
  return TextDocument.create("", "", 0, text);
}
