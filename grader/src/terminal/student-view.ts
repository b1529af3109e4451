import type { CheckResult } from "../model/check-result.js";
import { type ExerciseResult, isFinished, openFailures } from "../model/exercise-result.js";
import { total } from "../model/points.js";
import { KEPT_FROM_RUNNING } from "../wording/slips.js";
import * as say from "../wording/student.js";
import { failureLines, noticeLines, type PlaceName } from "./failure.js";
import { colour, wrapped } from "./text.js";
import { padEnd, widthOf } from "./width.js";

const FAILURES_SHOWN = 3;

/** How the reader got here, so that paths open and commands run from where they are. */
export interface Invocation {
  pathTo(exerciseFolder: string, file: string): string;
  command(...words: string[]): string;
}

/** A line for each exercise, then the first unfinished one in detail. */
export function studentView(
  exercises: readonly ExerciseResult[],
  invocation: Invocation,
  courseTitle: string,
): string[] {
  const current = exercises.find((exercise) => !isFinished(exercise));
  const isFirstRun = exercises.length > 1 && exercises.every(({ started }) => !started);
  const withheld = total(
    exercises.flatMap((exercise) => exercise.withheld ?? []),
    "checks",
  );
  const isAnyStarted = exercises.some(({ started }) => started);
  return [
    ...(isFirstRun ? [colour.bold(say.welcome(courseTitle)), ""] : []),
    ...overview(exercises, current),
    "",
    ...(current ? exerciseView(current, invocation) : finishedView(exercises, withheld > 0, invocation)),
    ...(withheld > 0 && isAnyStarted ? ["", ...wrapped(say.moreWillBeChecked(withheld))] : []),
  ];
}

/** The same with no next step, for a reader who has no command to run. */
export function failuresOnlyView(exercises: readonly ExerciseResult[], invocation: Invocation): string[] {
  const unfinished = exercises.filter((exercise) => !isFinished(exercise));
  return [
    ...overview(exercises),
    ...unfinished.flatMap((exercise) => ["", ...failuresView(exercise, invocation, FAILURES_SHOWN)]),
  ];
}

export function overview(exercises: readonly ExerciseResult[], current?: ExerciseResult): string[] {
  const width = Math.max(...exercises.map(({ folder }) => widthOf(folder)));
  return exercises.map((exercise) => {
    const sign = isFinished(exercise)
      ? colour.green("✓")
      : exercise === current
        ? colour.yellow("→")
        : colour.dim("·");
    const marks = exercise.started
      ? `${exercise.score}/${exercise.maxScore}`.padStart(7)
      : colour.dim(say.NOT_STARTED);
    return `${sign} ${padEnd(exercise.folder, width)}  ${marks}${exercise.started && exercise.withheld ? ` ${say.PUBLIC_ONLY}` : ""}`;
  });
}

export function exerciseView(exercise: ExerciseResult, invocation: Invocation): string[] {
  const command = (name: string): string => colour.bold(invocation.command(name, exercise.id));
  if (!exercise.started) {
    const lastStep = `${say.checkWith(command("test"))}\n${say.orWatch(command("watch"))}`;
    return firstStepsView(exercise, invocation, lastStep);
  }
  return [
    ...failuresView(exercise, invocation, FAILURES_SHOWN),
    "",
    say.nextStep(command("test")),
    say.stuck(command("hint")),
  ];
}

/** For an exercise that is not started. */
export function firstStepsView(exercise: ExerciseResult, invocation: Invocation, lastStep: string): string[] {
  const [first] = openFailures(exercise);
  const placeName = placeNameFor(exercise, invocation);
  const path = (file: string): string => colour.cyan(invocation.pathTo(exercise.folder, file));
  const file = first?.location?.file ?? Object.keys(exercise.sources)[0];
  return [
    colour.bold(`${exercise.folder}: ${exercise.title}`),
    ...say.firstSteps(path("README.md"), path(file ?? "src"), lastStep),
    ...(file ? [] : ["", ...wrapped(say.nothingThere(invocation.command("reset", exercise.id)))]),
    ...exercise.notices.flatMap((notice) => ["", ...noticeLines(notice, placeName, exercise.sources)]),
  ];
}

/** The first `most` failures, and the notices. */
export function failuresView(exercise: ExerciseResult, invocation: Invocation, most: number): string[] {
  const { folder, checks, sources } = exercise;
  const waitingOn = ({ id }: CheckResult): number => checks.filter((each) => each.waitingOn === id).length;
  const placeName = placeNameFor(exercise, invocation);
  const failures = openFailures(exercise);
  // That one is for the teacher, and only repeats the failure.
  const notices = exercise.notices.filter(({ doubt }) => doubt?.id !== KEPT_FROM_RUNNING.id);
  const shown = failures.slice(0, most);
  const passed = checks.filter(({ status }) => status === "passed").length;
  return [
    colour.bold(say.progress(folder, passed, checks.length)),
    ...shown.flatMap((check) => ["", ...failureLines(check, waitingOn(check), placeName, sources)]),
    ...(failures.length > shown.length ? ["", say.moreFailures(failures.length - shown.length)] : []),
    ...notices.flatMap((notice) => ["", ...noticeLines(notice, placeName, exercise.sources)]),
  ];
}

export function finishedView(
  exercises: readonly ExerciseResult[],
  isPublicOnly: boolean,
  invocation: Invocation,
): string[] {
  return [
    colour.green(isPublicOnly ? say.PUBLIC_CHECKS_PASS : say.ALL_CHECKS_PASS),
    ...exercises.flatMap((exercise) =>
      exercise.notices.flatMap((notice) =>
        noticeLines(notice, placeNameFor(exercise, invocation), exercise.sources),
      ),
    ),
  ];
}

export function placeNameFor({ folder }: { folder: string }, invocation: Invocation): PlaceName {
  return ({ file, line }) => `${invocation.pathTo(folder, file)}:${line}`;
}
