import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { Annotation, EditorState, type Extension, type Transaction } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { LIMITS } from "../../../src/intake/limits.js";
import type { Location } from "../../../src/model/location.js";
import * as say from "../../../src/wording/site-page.js";
import type { FileKind } from "../exercise-state.js";
import { showMessage } from "../views/messages.js";
import { compilerHelp, type HelpedFile } from "./compiler-help.js";
import { hangingIndent } from "./hanging-indent.js";
import { highlighter, languageFor } from "./highlight.js";
import { type LineVerdict, showVerdicts, verdictMarks } from "./verdict-marks.js";

export interface ShownFile extends HelpedFile {
  /** Tells it from every other file of the course. */
  key: string;
  text: string;
  kind: FileKind;
  onEdit(text: string): void;
}

/** On a change that is not the student's typing, and so is saved already. */
const fromElsewhere = Annotation.define<true>();

/** Each file keeps its cursor and its history while another is shown. */
export class Editor {
  readonly #view: EditorView;
  readonly #states = new Map<
    string,
    { state: EditorState; scroll: ReturnType<EditorView["scrollSnapshot"]> }
  >();
  #key: string | undefined;

  constructor(parent: HTMLElement) {
    this.#view = new EditorView({ parent });
  }

  show(file: ShownFile): void {
    const view = this.#view;
    if (file.key !== this.#key) {
      if (this.#key) this.#states.set(this.#key, { state: view.state, scroll: view.scrollSnapshot() });
      const kept = this.#states.get(file.key);
      view.setState(kept?.state ?? EditorState.create({ doc: file.text, extensions: extensionsFor(file) }));
      view.dispatch({ effects: kept?.scroll ?? EditorView.scrollIntoView(0) });
      this.#key = file.key;
    }
    const shown = view.state.doc.toString();
    if (shown === file.text) return;
    const annotations = [fromElsewhere.of(true), isolateHistory.of("full")];
    view.dispatch({ changes: difference(shown, file.text), annotations });
  }

  showVerdicts(verdicts: readonly LineVerdict[]): void {
    this.#view.dispatch({ effects: showVerdicts.of(verdicts) });
  }

  goTo({ line, column }: Location): void {
    const { doc } = this.#view.state;
    const { from, to, text } = doc.line(Math.min(line, doc.lines));
    const anchor = Math.min(from + (column ? column - 1 : text.length - text.trimStart().length), to);
    this.#view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
    this.focus();
  }

  focus(): void {
    this.#view.focus();
  }
}

function extensionsFor(file: ShownFile): Extension {
  const language = languageFor(file.path.split(".").at(-1) ?? "");
  const isOwn = file.kind === "own";
  return [
    language && file.kind !== "test" ? compilerHelp(file) : [],
    language ?? [],
    syntaxHighlighting(highlighter),
    lineNumbers(),
    highlightSpecialChars(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSelectionMatches(),
    bracketMatching(),
    search({ top: true }),
    verdictMarks,
    EditorView.lineWrapping,
    hangingIndent,
    EditorView.cursorScrollMargin.of({ x: 5, y: 28 }),
    EditorView.contentAttributes.of({
      "aria-label": say.editorOf(file.path),
      "aria-describedby": "about-file",
      tabindex: "0",
    }),
    isOwn ? editing(file) : EditorState.readOnly.of(true),
    // Ctrl+Enter is the page's, and runs the file.
    keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...searchKeymap, ...lintKeymap]),
  ];
}

function editing({ onEdit }: ShownFile): Extension {
  return [
    history(),
    closeBrackets(),
    indentOnInput(),
    keymap.of([
      { key: "Tab", run: acceptCompletion },
      indentWithTab,
      ...closeBracketsKeymap,
      ...historyKeymap,
    ]),
    EditorState.changeFilter.of(isWithinLimit),
    EditorView.updateListener.of(({ transactions, state }) => {
      const isTyped = transactions.some((each) => each.docChanged && !each.annotation(fromElsewhere));
      if (isTyped) onEdit(state.doc.toString());
    }),
  ];
}

function isWithinLimit(change: Transaction): boolean {
  const { newDoc, startState } = change;
  // No character takes more than three bytes for each of its code units.
  const mayBeTooLong = newDoc.length > startState.doc.length && newDoc.length * 3 > LIMITS.fileBytes;
  if (!mayBeTooLong || change.annotation(fromElsewhere)) return true;
  if (new TextEncoder().encode(newDoc.toString()).length <= LIMITS.fileBytes) return true;
  showMessage(say.tooLong(LIMITS.fileBytes / 1024));
  return false;
}

/** The smallest single change, so that the cursor stays where it was. */
function difference(before: string, after: string): { from: number; to: number; insert: string } {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let fromEnd = 0;
  while (start + fromEnd < most && before.at(-1 - fromEnd) === after.at(-1 - fromEnd)) fromEnd++;
  return { from: start, to: before.length - fromEnd, insert: after.slice(start, after.length - fromEnd) };
}
