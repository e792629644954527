import { history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  hoverTooltip,
  keymap,
  lineNumbers,
  placeholder,
  type Tooltip,
} from "@codemirror/view";
import { type Finding, type Place, type RunError, type Span, type Token, visible } from "pentaglot";
import { exactText } from "./exact-text.js";
import { MarkLayer } from "./marks.js";
import { Offsets } from "./offsets.js";

export interface EditorEvents {
  onChange(code: string): void;
  /** The help for a command, as an element. */
  helpFor(symbol: string): Promise<HTMLElement | undefined>;
}

/** The program's editor, in the playground's terms. Spans and places that it takes or gives are the library's. */
export class CodeEditor {
  private readonly view = new EditorView();
  private readonly syntax = new MarkLayer();
  private readonly current = new MarkLayer();
  private readonly breakpoints = new MarkLayer();
  private tokens: readonly Token[] = [];
  events: EditorEvents | undefined;

  get element(): HTMLElement {
    return this.view.dom;
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  /** Shows other work, with a history and breakpoints of its own. */
  load(code: string): void {
    this.tokens = [];
    const extensions = [
      lineNumbers(),
      history(),
      drawSelection(),
      exactText,
      placeholder("Type a program, or pick an example."),
      keymap.of(historyKeymap),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Code" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.events?.onChange(this.code)),
      EditorView.domEventHandlers({ mousedown: (event) => this.onMouseDown(event) }),
      hoverTooltip((_, offset, side) => this.tooltipAt(side < 0 ? offset - 1 : offset)),
      this.syntax.extension,
      this.current.extension,
      this.breakpoints.extension,
    ];
    this.view.setState(EditorState.create({ doc: code, extensions }));
  }

  showTokens(tokens: readonly Token[]): void {
    const offsets = new Offsets(this.code);
    this.tokens = tokens.map((token) => ({ ...token, ...offsets.spanInCode(token) }));
    this.syntax.set(
      this.view,
      this.tokens.map(({ start, end, kind }) => ({ start, end, className: `token-${kind}` })),
    );
  }

  showProblems(findings: readonly Finding[], error: RunError | undefined): void {
    const offsets = new Offsets(this.code);
    const diagnostics = findings.map(
      ({ span, severity, category, message, expected }): Diagnostic => ({
        from: offsets.toCode(span.start),
        to: offsets.toCode(span.end),
        severity: category === "conflict" ? "hint" : severity,
        message: visible(expected ? `${message}: ${expected}` : message),
      }),
    );
    if (error && error.kind !== "syntax") {
      const { start, end } = this.spanAt(error);
      diagnostics.push({ from: start, to: end, severity: "error", message: visible(error.message) });
    }
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  showCurrent(command: Span | undefined): void {
    const span = command && new Offsets(this.code).spanInCode(command);
    this.current.set(this.view, span ? [{ ...span, className: "current-command" }] : []);
    if (!span || span.start > this.view.state.doc.length) return;
    // Only the editor scrolls: the page must not move under the debugger's buttons.
    const { scrollDOM } = this.view;
    const { top, bottom } = this.view.lineBlockAt(span.start);
    if (bottom < scrollDOM.scrollTop || top + 30 > scrollDOM.scrollTop + scrollDOM.clientHeight) {
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
    }
  }

  select(place: Place): void {
    const { start, end } = this.spanAt(place);
    this.view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
    this.view.focus();
  }

  insert(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text), { scrollIntoView: true });
    this.view.focus();
  }

  /** On the command at the offset, or the one just before it; says whether there was one. */
  toggleBreakpoint(offset = this.view.state.selection.main.from): boolean {
    const token = this.tokenAt(offset) ?? this.tokenAt(offset - 1);
    if (!token) return false;
    const before = this.breakpoints.spans(this.view);
    const others = before.filter(({ start }) => start !== token.start);
    const spans = others.length < before.length ? others : [...before, token];
    this.breakpoints.set(
      this.view,
      spans.map(({ start, end }) => ({ start, end, className: "breakpoint" })),
    );
    return true;
  }

  breakpointOffsets(): number[] {
    const offsets = new Offsets(this.code);
    return this.breakpoints.spans(this.view).map(({ start }) => offsets.toSource(start));
  }

  private tokenAt(offset: number): Token | undefined {
    return this.tokens.find(({ start, end }) => start <= offset && offset < end);
  }

  private spanAt(place: Place): Span {
    const { doc } = this.view.state;
    const start = new Offsets(this.code).placeInCode(place);
    return { start, end: Math.min(this.tokenAt(start)?.end ?? start + 1, doc.length) };
  }

  private onMouseDown(event: MouseEvent): boolean {
    if (!event.altKey) return false;
    const offset = this.view.posAtCoords({ x: event.clientX, y: event.clientY }, false);
    const isBefore = event.clientX < (this.view.coordsAtPos(offset)?.left ?? 0);
    return this.toggleBreakpoint(isBefore ? offset - 1 : offset);
  }

  private async tooltipAt(offset: number): Promise<Tooltip | null> {
    const token = this.tokenAt(offset);
    const dom = token?.symbol === undefined ? undefined : await this.events?.helpFor(token.symbol);
    return token && dom ? { pos: token.start, end: token.end, create: () => ({ dom }) } : null;
  }
}
