import { type EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";

/** What a check says of one line. */
export interface LineVerdict {
  line: number;
  text: string;
}

export const showVerdicts = StateEffect.define<readonly LineVerdict[]>();

/** It takes up no room, so that no line moves while the student types. A screen reader has it from the results. */
class Label extends WidgetType {
  constructor(readonly text: string) {
    super();
  }

  override eq(other: Label): boolean {
    return other.text === this.text;
  }

  toDOM(): HTMLElement {
    const label = document.createElement("span");
    label.className = "verdict-label";
    label.ariaHidden = "true";
    label.title = this.text;
    label.append(Object.assign(document.createElement("span"), { textContent: this.text.split("\n")[0] }));
    return label;
  }
}

const FAILING_LINE = Decoration.line({ class: "failing-line" });

function decorate(verdicts: readonly LineVerdict[], { doc }: EditorState): DecorationSet {
  const firstOnEachLine = verdicts.filter(
    ({ line }, index) => line <= doc.lines && verdicts.findIndex((each) => each.line === line) === index,
  );
  const marks = firstOnEachLine.flatMap(({ line, text }) => {
    const { from, to } = doc.line(line);
    return [FAILING_LINE.range(from), Decoration.widget({ widget: new Label(text), side: 1 }).range(to)];
  });
  return Decoration.set(marks, true);
}

/** A line loses its verdict when it is edited, since the verdict is then of other code. */
export const verdictMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, startState, state }) {
    const shown = effects.findLast((effect) => effect.is(showVerdicts));
    if (shown) return decorate(shown.value, state);
    if (changes.empty) return marks;
    const isUntouched = (position: number): boolean => {
      const { from, to } = startState.doc.lineAt(position);
      return !changes.touchesRange(from, to);
    };
    return marks.update({ filter: isUntouched }).map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
