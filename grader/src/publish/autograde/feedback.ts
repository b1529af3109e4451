import { stripVTControlCharacters } from "node:util";
import type { CheckResult } from "../../model/check-result.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import { withoutHiddenDetail } from "../../model/redact.js";
import type { GradedSubmission } from "../../model/result.js";
import { explanationLines } from "../../terminal/failure.js";
import { failuresOnlyView, studentView } from "../../terminal/student-view.js";
import { inert, wrapped } from "../../terminal/text.js";
import { waitingOn } from "../../wording/answer.js";
import * as say from "../../wording/autograde.js";
import { MARKED_AS_MENDED } from "../../wording/slips.js";
import type { Marked } from "./service.js";

/** An exercise's notices go too if hidden tests ran, since those can cause them. One that explains the mark stays. */
export function forStudents(result: GradedSubmission): GradedSubmission {
  const exercises = result.exercises.map((exercise) => ({
    ...exercise,
    checks: exercise.checks.map(withoutHiddenDetail),
    notices: exercise.checks.some(({ hidden }) => hidden)
      ? exercise.notices.filter(({ doubt }) => doubt?.id === MARKED_AS_MENDED.id)
      : exercise.notices,
  }));
  return { ...result, exercises };
}

/** What `typegrade test` would say of a check, without its title or colour. Empty for a pass. */
export function explanation(check: CheckResult, exercise: ExerciseResult, { pathTo }: Marked): string {
  if (check.status === "passed") return "";
  const blocker = exercise.checks.find(({ id }) => id === check.waitingOn);
  if (blocker) return waitingOn(blocker.title);
  const waiting = exercise.checks.filter(
    (other) => other.waitingOn === check.id && other.hidden === check.hidden,
  );
  const { location, message = say.HIDDEN_CHECK_FAILED } = check;
  const lines = explanationLines({ ...check, message }, waiting.length, exercise.sources).map((line) =>
    stripVTControlCharacters(line).replace(/^ {2}/, ""),
  );
  const place = location ? [inert(`${pathTo(exercise, location.file)}:${location.line}`)] : [];
  const heading = check.heading ? [inert(check.heading)] : [];
  return [...heading, ...place, ...lines].join("\n");
}

/** For a log that students read. */
export function logLines({ result, title, pathTo, lacksGrader }: Marked): string[] {
  const invocation = {
    pathTo: (folder: string, file: string) => pathTo({ folder }, file),
    command: (...words: string[]) => ["node grader/bin/typegrade.js", ...words].join(" "),
  };
  const { exercises } = forStudents(result);
  return [
    ...result.notices.flatMap(({ message }) => [...wrapped(inert(message)), ""]),
    ...(lacksGrader ? failuresOnlyView(exercises, invocation) : studentView(exercises, invocation, title)),
    "",
    say.points(result),
    ...wrapped(say.whatTheScoreIs(result)),
  ];
}
