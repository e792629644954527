import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Span } from "pentaglot";

export interface Mark extends Span {
  readonly decoration: Decoration;
}

export function marked({ start, end }: Span, className: string): Mark {
  return { start, end, decoration: Decoration.mark({ class: className }) };
}

/** A set of marks that is replaced as a whole, and follows edits in between. */
export class MarkLayer {
  readonly extension: Extension;
  private readonly field: StateField<DecorationSet>;
  private readonly replace = StateEffect.define<readonly Mark[]>();

  constructor() {
    this.field = StateField.define({
      create: () => Decoration.none,
      update: (marks, transaction) => {
        const given = transaction.effects.find((effect) => effect.is(this.replace))?.value;
        if (!given) return marks.map(transaction.changes);
        const fitting = given.filter(({ start, end }) => start < end && end <= transaction.newDoc.length);
        const ranges = fitting.map(({ start, end, decoration }) => decoration.range(start, end));
        return Decoration.set(ranges, true);
      },
      provide: (field) => EditorView.decorations.from(field),
    });
    this.extension = this.field;
  }

  set(view: EditorView, marks: readonly Mark[]): void {
    view.dispatch({ effects: this.replace.of(marks) });
  }

  spans(view: EditorView): Span[] {
    const spans: Span[] = [];
    view.state
      .field(this.field)
      .between(0, view.state.doc.length, (start, end) => void spans.push({ start, end }));
    return spans;
  }
}
