import { find } from "../../page/dom.js";
import { InputError } from "../../src/model/errors.js";
import type { TextFiles } from "../../src/model/text-files.js";
import { alreadyStub, wasReset } from "../../src/wording/loop.js";
import * as say from "../../src/wording/site-page.js";
import type { ExerciseState } from "./exercise-state.js";
import { mayBeOwnFile, ownPrefix } from "./own-files.js";
import { course } from "./parts.js";
import type { Earlier } from "./saving/formats.js";
import { workLeftBehind } from "./saving/saved-work.js";
import { readZip, writeZip } from "./saving/zip.js";
import { showMessage } from "./views/messages.js";
import type { Workspace } from "./workspace.js";

// What changes whole files. Whatever replaces work can be undone.

/** Names that every system can unpack. */
const FILE_NAME = /^([\p{L}\p{N}_-]{1,60}\/){0,5}[\p{L}\p{N}_-][\p{L}\p{N}_.-]{0,60}\.[a-z]+$/u;
const DOWNLOAD_KEPT_MS = 60_000;

interface Replaced {
  states: ExerciseState[];
  undo(): void;
}

function replace(
  workspace: Workspace,
  work: ReadonlyMap<ExerciseState, TextFiles>,
  reason: Earlier["reason"],
): Replaced | undefined {
  const before = new Map<ExerciseState, TextFiles>();
  for (const [state, files] of work) {
    const replaced = state.saved.replace(files, reason);
    if (replaced) before.set(state, replaced);
  }
  if (before.size === 0) return undefined;
  workspace.workChanged();
  const undo = (): void => {
    replace(workspace, before, "brought-back");
    workspace.focusEditor();
  };
  return { states: [...before.keys()], undo };
}

function replaceCurrent(
  workspace: Workspace,
  files: TextFiles,
  reason: Earlier["reason"],
): Replaced | undefined {
  return replace(workspace, new Map([[workspace.current, files]]), reason);
}

export function reset(workspace: Workspace): void {
  const { folder } = workspace.current.exercise;
  const replaced = replaceCurrent(workspace, new Map(), "reset");
  showMessage(replaced ? wasReset(folder) : alreadyStub(folder), replaced?.undo);
}

export function bringBack(workspace: Workspace, index: number): void {
  const earlier = workspace.current.saved.earlier[index];
  if (!earlier) return;
  const replaced = replaceCurrent(workspace, new Map(Object.entries(earlier.files)), "brought-back");
  showMessage(say.WAS_BROUGHT_BACK, replaced?.undo);
}

export function deleteFile(workspace: Workspace): void {
  const { path, saved } = workspace.current;
  const others = new Map([...saved.files].filter(([each]) => each !== path));
  showMessage(say.wasDeleted(path), replaceCurrent(workspace, others, "delete")?.undo);
}

export function askForNewFile(workspace: Workspace): void {
  const state = workspace.current;
  const dialog = find<HTMLDialogElement>("#new-file");
  const field = find<HTMLInputElement>("#new-path");
  const showProblem = (problem = ""): void => find("#new-path-problem").replaceChildren(problem);
  field.value = ownPrefix(state.exercise);
  showProblem();
  dialog.showModal();
  field.setSelectionRange(field.value.length, field.value.length);

  find("form", dialog).onsubmit = (event) => {
    event.preventDefault();
    const path = pathMeant(field.value, state);
    const problem = problemWithPath(path, state);
    showProblem(problem);
    if (problem) return;
    dialog.close();
    state.saved.edit(path, "");
    state.path = path;
    workspace.workChanged();
    workspace.focusEditor();
  };
}

/** The folder and the ending may be left out. */
function pathMeant(typed: string, { exercise }: ExerciseState): string {
  const prefix = ownPrefix(exercise);
  const name = typed.trim().normalize().replaceAll("\\", "/");
  const path = name.startsWith(prefix) ? name : prefix + name;
  return path.includes(".") ? path : path + endingOf(exercise.entry);
}

function endingOf(path: string): string {
  return path.slice(path.lastIndexOf("."));
}

function problemWithPath(path: string, { exercise, paths }: ExerciseState): string | undefined {
  const example = `${ownPrefix(exercise)}helpers${endingOf(exercise.entry)}`;
  // Windows and macOS could not unpack two names that differ only in their case.
  if (paths.some((each) => each.toLowerCase() === path.toLowerCase())) return say.NAME_IS_TAKEN;
  return FILE_NAME.test(path) && mayBeOwnFile(path, exercise) ? undefined : say.badName(example);
}

export function download({ all }: Workspace): void {
  const work = all.map(
    ({ exercise, saved }) => [exercise.folder, new Map([...saved.files, ...exercise.given])] as const,
  );
  const words = course.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["work"];
  const link = document.createElement("a");
  link.download = `${words.join("-")}.zip`;
  link.href = URL.createObjectURL(writeZip(new Map([...workLeftBehind(), ...work])));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_KEPT_MS);
  showMessage(say.wasDownloaded(link.download));
}

export async function loadZip(workspace: Workspace, file: File): Promise<void> {
  try {
    const exercises = workspace.all.map(({ exercise }) => exercise);
    const found = await readZip(file, exercises);
    // A zip holds every exercise. One that was not begun there must not wipe out the work done here.
    const begun = workspace.all.flatMap((state) => {
      const files = found.get(state.exercise.folder) ?? new Map<string, string>();
      const isBegun = [...files].some(([path, text]) => state.source.stub.get(path) !== text);
      return isBegun ? [[state, files] as const] : [];
    });
    const replaced = replace(workspace, new Map(begun), "zip");
    const folders = replaced?.states.map(({ exercise }) => exercise.folder);
    showMessage(folders ? say.wasLoaded(folders) : say.NOTHING_NEW_IN_ZIP, replaced?.undo);
  } catch (error) {
    showMessage(error instanceof InputError ? error.message : say.notAZip(file.name));
  }
}
