import type { Range } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from "@codemirror/view";

const FURTHER_COLUMNS = 3;
const MOST_COLUMNS = 20;

export function hangingStyle(line: string): string {
  const indent = line.length - line.trimStart().length;
  // Tab stops would move with the line's start.
  const columns = line.startsWith("\t") ? 0 : Math.min(indent + FURTHER_COLUMNS, MOST_COLUMNS);
  return `--hang: ${columns}ch`;
}

function indents({ state, viewport }: EditorView): DecorationSet {
  const marks: Range<Decoration>[] = [];
  for (let position = viewport.from; position <= viewport.to; ) {
    const { from, to, text } = state.doc.lineAt(position);
    marks.push(Decoration.line({ attributes: { style: hangingStyle(text) } }).range(from));
    position = to + 1;
  }
  return Decoration.set(marks);
}

/** A line that wraps goes on to the right of where it began, so that the shape of the code still shows. */
export const hangingIndent = ViewPlugin.define(
  (view) => ({
    decorations: indents(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.decorations = indents(view);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);
