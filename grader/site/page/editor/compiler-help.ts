import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { type Diagnostic, linter, lintGutter } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import { fill } from "../../../page/dom.js";
import { html, type Markup } from "../../../src/report/markup.js";
import { NOTHING_TO_DESCRIBE } from "../../../src/wording/site-page.js";
import type { Description, Work } from "../../protocol.js";
import { Engine } from "../engine/engine.js";
import { highlighted } from "./highlight.js";

const ERRORS_AFTER_MS = 500;
const NAME = /[\p{ID_Continue}$#]*/u;
/** The compiler's words for kinds of names, and CodeMirror's, which choose the icon. */
const ICONS: Record<string, string> = {
  getter: "property",
  setter: "property",
  const: "constant",
  let: "variable",
  var: "variable",
  parameter: "variable",
  "local function": "function",
  "type parameter": "type",
  module: "namespace",
  alias: "variable",
  string: "text",
};

// A second compiler, so that the editor never waits for tests. The results panel tells of any failure to load.
const engine = new Engine("helps the editor");

const showAtCursor = StateEffect.define<Tooltip | null>();

/** It goes when the cursor moves. */
const tooltipAtCursor = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, docChanged, selection }) {
    const shown = effects.find((effect) => effect.is(showAtCursor));
    if (shown) return shown.value;
    return docChanged || selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

export interface HelpedFile {
  path: string;
  work(): Work;
  /** Errors are looked for only after this, so that they do not slow the first verdict. */
  firstVerdict: Promise<void>;
}

/** The compiler's errors, completions and types, for one file. */
export function compilerHelp(file: HelpedFile): Extension {
  return [
    linter((view) => errorsIn(file, view), { delay: ERRORS_AFTER_MS }),
    lintGutter(),
    autocompletion({ override: [(context) => completionsAt(file, context)] }),
    hoverTooltip(async (_view, position, side) => {
      const found = await describe(file, side < 0 ? position - 1 : position);
      return found ? asTooltip(found) : null;
    }),
    tooltipAtCursor,
    keymap.of([{ key: "Mod-i", run: (view) => Boolean(describeAtCursor(file, view)) }]),
  ];
}

async function errorsIn({ path, work, firstVerdict }: HelpedFile, view: EditorView): Promise<Diagnostic[]> {
  const { doc } = view.state;
  await firstVerdict;
  if (view.state.doc !== doc) return [];
  const errors = await engine.call("errors", work(), path).catch(() => []);
  return errors.map(({ from, to, message, detail }) => ({
    from: Math.min(from, doc.length),
    to: Math.min(to, doc.length),
    severity: "error",
    message,
    renderMessage: () => element(html`<p>${message}</p>${detail && html`<p class="quiet">${detail}</p>`}`),
  }));
}

async function completionsAt(
  { path, work }: HelpedFile,
  context: CompletionContext,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const before = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - 100), pos);
  const typed = new RegExp(`${NAME.source}$`, "u").exec(before)?.[0] ?? "";
  if (!explicit && (typed ? /^\d/.test(typed) : !before.endsWith("."))) return null;
  const found = await engine.call("completions", work(), path, pos, explicit).catch(() => []);
  return {
    from: pos - typed.length,
    validFor: new RegExp(`^${NAME.source}$`, "u"),
    options: found.map(({ name, kind, rank, type }) => ({
      label: name,
      type: ICONS[kind] ?? kind,
      detail: type,
      boost: -rank,
    })),
  };
}

function describe({ path, work }: HelpedFile, position: number): Promise<Description | undefined> {
  return engine.call("describe", work(), path, position).catch(() => undefined);
}

/** What hovering shows, for the keyboard and for a screen reader. */
async function describeAtCursor(file: HelpedFile, view: EditorView): Promise<void> {
  const { state } = view;
  const position = state.wordAt(state.selection.main.head)?.from ?? state.selection.main.head;
  const found = await describe(file, position);
  if (view.state.doc !== state.doc) return;
  const words = found ? `${found.signature} ${found.comment}` : NOTHING_TO_DESCRIBE;
  view.dispatch({
    effects: [EditorView.announce.of(words), showAtCursor.of(found ? asTooltip(found) : null)],
  });
}

function asTooltip({ from, to, signature, comment }: Description): Tooltip {
  const markup = html`<div class="described"><code>${highlighted(signature, "ts")}</code>${comment && html`<p>${comment}</p>`}</div>`;
  return { pos: from, end: to, above: true, create: () => ({ dom: element(markup) }) };
}

function element(markup: Markup): HTMLElement {
  const made = document.createElement("div");
  fill(made, markup);
  return made;
}
