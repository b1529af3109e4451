import { fill, find } from "../../page/dom.js";
import * as say from "../../src/wording/site-page.js";
import { ExerciseState } from "./exercise-state.js";
import { askForNewFile, bringBack, deleteFile, download, loadZip, reset } from "./file-actions.js";
import { course, exercises, startLoadingParts } from "./parts.js";
import { addressOf } from "./views/course-view.js";
import { layout } from "./views/layout.js";
import { goToSection } from "./views/lesson-view.js";
import { closeMessage, showMessage } from "./views/messages.js";
import { preparePanes, showPanel, showView } from "./views/panes.js";
import { Workspace } from "./workspace.js";

// Starts the page, and turns what the student does into calls.

startLoadingParts();
fill(document.body, layout(course.title));
preparePanes();

const all = exercises.map((source) => new ExerciseState(source));
const workspace = new Workspace(all);
const zipField = find<HTMLInputElement>("#zip");

/** By the `data-do` of a button or link. Each is given the rest of its data. */
const ACTIONS: Record<string, (data: DOMStringMap, control: HTMLElement) => unknown> = {
  "skip-to-editor": () => workspace.focusEditor(),
  "skip-to-results": () => {
    showView("code");
    find(".panel:not([hidden])").focus();
  },
  view: ({ view = "" }) => showView(view),
  panel: ({ panel = "" }) => showPanel(panel),
  section: ({ id = "" }) => goToSection(id),
  open: ({ file = "", line, column }) =>
    workspace.openFile(file, line ? { line: Number(line), column: Number(column) } : undefined),
  check: () => workspace.check(),
  run: () => workspace.run(),
  hint: () => workspace.giveHint(),
  "new-file": () => askForNewFile(workspace),
  "delete-file": () => deleteFile(workspace),
  reset: () => reset(workspace),
  "bring-back": ({ index }) => bringBack(workspace, Number(index)),
  download: () => download(workspace),
  load: () => zipField.click(),
  keys: () => find<HTMLDialogElement>("#keys").showModal(),
  "close-dialog": (_data, control) => control.closest("dialog")?.close(),
};

addEventListener("click", (event) => {
  const control = (event.target as Element).closest<HTMLElement>("[data-do]");
  if (!control) return;
  event.preventDefault();
  ACTIONS[control.dataset.do ?? ""]?.(control.dataset, control);
});

addEventListener("keydown", (event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  if (event.key === "Enter") void workspace.run();
  // Out of habit. The browser would offer to save the page.
  else if (event.key === "s") workspace.check();
  else return;
  event.preventDefault();
});

zipField.addEventListener("change", async () => {
  const [file] = zipField.files ?? [];
  if (file) await loadZip(workspace, file);
  zipField.value = "";
});

/** A tab that was asleep may have missed the news of a change, so this is also done when it is shown again. */
function catchUp(): void {
  const changed = all.filter(({ saved }) => saved.catchUp());
  if (changed.length > 0) workspace.workChanged();
  else workspace.drawCourse();
}
for (const event of ["storage", "focus", "pageshow"]) addEventListener(event, catchUp);

addEventListener("beforeunload", (event) => {
  if (all.some(({ saved }) => saved.problem && !saved.isUntouched)) event.preventDefault();
});

/** With no exercise in the address, the first that is unfinished. */
function openFromAddress(): void {
  const named = all.find(({ exercise }) => addressOf(exercise) === location.hash);
  const state = named ?? all.find(({ isDone }) => !isDone) ?? workspace.current;
  history.replaceState(null, "", addressOf(state.exercise));
  workspace.open(state);
}
addEventListener("hashchange", () => {
  closeMessage();
  openFromAddress();
  find("#lesson").focus();
});

openFromAddress();
if (all.some(({ saved }) => saved.wasDamaged)) showMessage(say.WAS_DAMAGED);
