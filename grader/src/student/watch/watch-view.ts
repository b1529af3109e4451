import { type ExerciseResult, isFinished } from "../../model/exercise-result.js";
import { failuresView, finishedView, firstStepsView, type Invocation } from "../../terminal/student-view.js";
import { colour, inert, inertLine, wrapped } from "../../terminal/text.js";
import * as say from "../../wording/loop.js";
import { moreWillBeChecked } from "../../wording/student.js";
import { hintLines } from "../hint-view.js";
import { runLines } from "../run-view.js";
import { checkedOf, nextOf, type WatchState } from "./watch-state.js";

const BAR_WIDTH = 24;

/** One failure at a time, so that it fits a small terminal. */
export function verdictLines(state: WatchState, invocation: Invocation): string[] {
  const { verdict, current } = state;
  if (!verdict) return [current ? colour.bold(inertLine(current.folder)) : say.STARTING];
  if ("problem" in verdict) return wrapped(inert(verdict.problem));
  const { result } = verdict;
  if (isFinished(result)) return doneLines(result, state, invocation);
  if (!result.started) return firstStepsView(result, invocation, say.SAVE_TO_CHECK);
  // The hint that has been asked for starts with the failure's own.
  const checks = state.hint ? result.checks.map((check) => ({ ...check, hint: undefined })) : result.checks;
  return failuresView({ ...result, checks }, invocation, 1);
}

function doneLines(result: ExerciseResult, state: WatchState, invocation: Invocation): string[] {
  const next = nextOf(state);
  return [
    colour.bold(`${result.folder}: ${result.title}`),
    "",
    ...finishedView([result], result.withheld !== undefined, invocation),
    ...(result.withheld ? wrapped(moreWillBeChecked(result.withheld.checks)) : []),
    "",
    ...wrapped(next ? say.offerNext(next.folder) : say.COURSE_DONE).map(colour.bold),
  ];
}

export function askedHintLines({ hint, current }: WatchState, invocation: Invocation): string[] {
  if (!hint || !current) return [];
  return ["", ...hintLines(hint, say.PRESS_AGAIN, invocation.pathTo(current.folder, "README.md"))];
}

export function askedRunLines({ run, current }: WatchState, invocation: Invocation): string[] {
  if (!run || !current) return [];
  return "problem" in run ? wrapped(inert(run.problem)) : runLines(run, current, invocation);
}

export function listLines({ exercises, finished, current, cursor }: WatchState): string[] {
  return exercises.map((exercise, index) => {
    const open = exercise.folder === current?.folder ? colour.yellow("→") : colour.dim("·");
    const sign = finished.has(exercise.folder) ? colour.green("✓") : open;
    const name = inertLine(exercise.folder);
    return index === cursor ? `> ${sign} ${colour.inverse(name)}` : `  ${sign} ${name}`;
  });
}

export function progressBar({ exercises, finished }: WatchState, width = BAR_WIDTH): string {
  const filled = Math.floor((width * finished.size) / exercises.length);
  const bar = colour.green("#".repeat(filled)) + colour.dim("-".repeat(width - filled));
  return `[${bar}] ${say.doneSoFar(finished.size, exercises.length)}`;
}

export function statusLine(state: WatchState): string {
  if (state.isChecking || !state.current) return say.CHECKING;
  const { folder } = state.current;
  const result = checkedOf(state)?.result;
  const verdict = result
    ? say.checked(folder, result.score, result.maxScore, result.withheld !== undefined)
    : say.notChecked(folder);
  return `${inertLine(verdict)} ${say.WATCHING}`;
}

export function keysLine({ cursor }: WatchState): string {
  return Object.entries(cursor === undefined ? say.KEYS.exercise : say.KEYS.list)
    .map(([key, action]) => `${colour.bold(key)} ${action}`)
    .join("  ");
}
