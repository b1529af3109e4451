import { type Content, html, type Markup } from "../../../src/report/markup.js";
import * as say from "../../../src/wording/site-page.js";
import type { ExerciseState } from "../exercise-state.js";
import { ownPrefix } from "../own-files.js";
import { draw } from "./draw.js";
import { icon } from "./icons.js";

const ABOUT = { given: say.GIVEN_FILE, test: say.TEST_FILE };

/** The tabs above the editor, and the two menus beside them. */
export function drawFiles(state: ExerciseState): void {
  const paths = new Set([...state.paths, state.path]);
  draw("#files", html`${[...paths].map((path) => tab(state, path))}`);

  const tests = [...state.exercise.testFiles.keys()];
  draw(
    "#tests",
    html`${tests.map((path) => html`<button data-do="open" data-file="${path}">${path}</button>`)}`,
  );
  draw("#more", moreMenu(state));

  const { kind = "own" } = state.file(state.path) ?? {};
  const about =
    kind === "own"
      ? html`<span class="unseen">${say.HOW_TO_LEAVE}</span>`
      : html`<span>${ABOUT[kind]}</span>`;
  draw("#about-file", about);
}

function tab(state: ExerciseState, path: string): Markup {
  const prefix = ownPrefix(state.exercise);
  const name = path.startsWith(prefix) ? path.slice(prefix.length) : path;
  const lock =
    state.file(path)?.kind !== "own" && html`${icon("lock")}<span class="unseen">, ${say.READ_ONLY}</span>`;
  return html`<button data-do="open" data-file="${path}" aria-pressed="${String(path === state.path)}">${name}${lock}</button>`;
}

function moreMenu(state: ExerciseState): Markup {
  const { path, saved, source } = state;
  const isAdded = saved.files.has(path) && !source.stub.has(path);
  const earlier: Content = saved.earlier.map(({ reason, at }, index) => {
    const time = new Date(at).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
    return html`<button data-do="bring-back" data-index="${index}">${say.bringBack(reason, time)}</button>`;
  });
  return html`<button data-do="new-file">${say.NEW_FILE}</button>
${isAdded && html`<button data-do="delete-file">${say.deleteFile(path)}</button>`}
<button data-do="reset">${say.RESET}</button>${earlier}
<hr><button data-do="keys">${say.KEYS_TITLE}</button>`;
}
