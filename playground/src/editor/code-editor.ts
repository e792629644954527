import { history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  hoverTooltip,
  keymap,
  lineNumbers,
  placeholder,
  type Tooltip,
  type ViewUpdate,
} from "@codemirror/view";
import { type Finding, type Fix, type Place, type RunError, type Span, type Token, visible } from "pentaglot";
import type { Numbers } from "../number-characters.js";
import { exactText } from "./exact-text.js";
import { type Insertion, inserting } from "./insertion.js";
import { MarkLayer, marked } from "./marks.js";
import { numberMarks } from "./number-marks.js";
import { Offsets } from "./offsets.js";
import { type Completer, tabCompletion } from "./tab-completion.js";

export interface EditorEvents {
  /** `replacesAll` if nothing is left of the text before. */
  onChange(code: string, replacesAll: boolean): void;
  onFocus(): void;
  /** Undo and Redo, once the text's own history has no more. */
  onUndo(): boolean;
  onRedo(): boolean;
  /** The help for a command's symbol or a number, as an element. */
  helpFor(query: string): Promise<HTMLElement | undefined>;
  complete: Completer;
}

const KEPT_STATES = 20;

/** The editor of a part of the program, in the playground's terms. Spans and places that it takes or gives are the library's. */
export class CodeEditor {
  private readonly view = new EditorView();
  private readonly syntax = new MarkLayer();
  private readonly numbers = new MarkLayer();
  private readonly current = new MarkLayer();
  private readonly breakpoints = new MarkLayer();
  private readonly extensions: Extension;
  private tokens: readonly Token[] = [];
  /** What it showed before other work took its place, the latest first. */
  private formerStates: EditorState[] = [];
  events: EditorEvents | undefined;

  constructor(label: string, hint: string) {
    const onUndo = (): boolean => this.events?.onUndo() ?? false;
    const onRedo = (): boolean => this.events?.onRedo() ?? false;
    this.extensions = [
      lineNumbers(),
      history(),
      drawSelection(),
      // Before the exact text, which would show some numbers as invisible characters.
      this.numbers.extension,
      tabCompletion(async (line) => this.events?.complete(line)),
      exactText,
      placeholder(hint),
      keymap.of(historyKeymap),
      keymap.of([
        { key: "Mod-z", run: onUndo, shift: onRedo },
        { key: "Mod-y", run: onRedo },
      ]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => update.docChanged && this.onChange(update)),
      EditorView.domEventHandlers({
        mousedown: (event) => this.onMouseDown(event),
        focus: () => this.events?.onFocus(),
      }),
      hoverTooltip((_, offset, side) => this.tooltipAt(side < 0 ? offset - 1 : offset)),
      this.syntax.extension,
      this.current.extension,
      this.breakpoints.extension,
    ];
  }

  get element(): HTMLElement {
    return this.view.dom;
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  /** Shows other work, with a history and breakpoints of its own. Work that returns gets back those that it had. */
  load(code: string, hasReturned: boolean): void {
    const former = hasReturned ? this.formerStates.find(({ doc }) => doc.toString() === code) : undefined;
    // Before the first load, the view's state has no extensions.
    if (this.view.state.facet(keymap).length > 0) {
      this.formerStates = [this.view.state, ...this.formerStates].slice(0, KEPT_STATES);
    }
    this.tokens = [];
    this.view.setState(former ?? EditorState.create({ doc: code, extensions: this.extensions }));
    this.showCurrent(undefined);
  }

  showTokens(tokens: readonly Token[], numbers: Numbers): void {
    const offsets = new Offsets(this.code);
    this.tokens = tokens.map((token) => ({ ...token, ...offsets.spanInCode(token) }));
    this.syntax.set(
      this.view,
      this.tokens.map((token) => marked(token, `token-${token.kind}`)),
    );
    this.numbers.set(this.view, numberMarks(this.code, this.tokens, numbers));
  }

  showProblems(findings: readonly Finding[], error: RunError | undefined): void {
    const { code } = this;
    const diagnostics = findings.map(
      ({ codeSpan, severity, category, message, expected, fix }): Diagnostic => ({
        from: codeSpan.start,
        to: codeSpan.end,
        severity: category === "conflict" ? "hint" : severity,
        message: visible(expected ? `${message}: ${expected}` : message),
        actions: fix && [{ name: visible(fix.title), apply: () => this.applyFix(fix, code) }],
      }),
    );
    if (error && error.kind !== "syntax") {
      const { start, end } = this.spanAt(error);
      diagnostics.push({ from: start, to: end, severity: "error", message: visible(error.message) });
    }
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** As one step of Undo, and only to the code that it was made for. */
  applyFix({ edits }: Fix, madeFor: string): void {
    if (madeFor !== this.code) return;
    const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
    this.view.dispatch({ changes, annotations: isolateHistory.of("full"), scrollIntoView: true });
    this.view.focus();
  }

  showCurrent(command: Span | undefined): void {
    const span = command && new Offsets(this.code).spanInCode(command);
    this.current.set(this.view, span ? [marked(span, "current-command")] : []);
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

  insert(insertion: Insertion): void {
    const { from, to } = this.view.state.selection.main;
    this.view.dispatch(inserting(insertion, from, to));
    this.view.focus();
  }

  focus(): void {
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
      spans.map((span) => marked(span, "breakpoint")),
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

  private onChange({ changes, startState: { doc } }: ViewUpdate): void {
    let replacesAll = false;
    changes.iterChangedRanges((from, to) => {
      replacesAll ||= doc.length > 0 && from === 0 && to === doc.length;
    });
    this.events?.onChange(this.code, replacesAll);
  }

  private onMouseDown(event: MouseEvent): boolean {
    if (!event.altKey) return false;
    const offset = this.view.posAtCoords({ x: event.clientX, y: event.clientY }, false);
    const isBefore = event.clientX < (this.view.coordsAtPos(offset)?.left ?? 0);
    return this.toggleBreakpoint(isBefore ? offset - 1 : offset);
  }

  private async tooltipAt(offset: number): Promise<Tooltip | null> {
    const token = this.tokenAt(offset);
    const query = token?.value?.toString() ?? token?.symbol;
    const dom = query === undefined ? undefined : await this.events?.helpFor(query);
    return token && dom ? { pos: token.start, end: token.end, create: () => ({ dom }) } : null;
  }
}
