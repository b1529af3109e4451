import type { Doubt } from "../../model/doubt.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import type { Notice } from "../../model/notice.js";
import type { Results } from "../../model/result.js";
import { isUntouched } from "../../report/parts.js";
import { buildInfo } from "../../system/installation.js";
import { markingDoubts, stubEarns } from "../../wording/attention.js";
import { NOT_SOURCE } from "../../wording/intake-doubts.js";
import { KEPT_FROM_RUNNING } from "../../wording/slips.js";

export function ungradedDoubts({ submissions }: Results): Doubt[] {
  return submissions
    .filter((each) => each.status === "not-graded")
    .map(({ id, reason, graderFailed }) => ({
      kind: graderFailed ? markingDoubts.graderFailed : markingDoubts.notGraded,
      message: reason,
      submissions: [id],
    }));
}

/** What reading and marking the work left open. */
export function noticeDoubts({ grader, submissions }: Results): Doubt[] {
  // Earlier releases did not say which notices are doubts, so all but the routine ones are taken for such.
  const isOfAnotherRelease = grader.hash !== buildInfo().hash;
  const kindOf = ({ doubt, routine }: Notice): Doubt["kind"] | undefined =>
    doubt ?? (isOfAnotherRelease && !routine ? markingDoubts.notice : undefined);

  return submissions
    .filter((each) => each.status === "graded")
    .flatMap(({ id, notices, exercises }) => {
      const ofFiles = notices.flatMap((notice): Doubt[] => {
        const kind = kindOf(notice);
        return kind ? [{ kind, message: notice.message, submissions: [id] }] : [];
      });
      const ofExercises = exercises.flatMap((exercise) =>
        exercise.notices
          .filter((notice) => !isAboutNoCode(notice, exercise, notices))
          .flatMap(({ doubt, message, location }): Doubt[] =>
            doubt ? [{ kind: doubt, message, submissions: [id], exercise: exercise.id, location }] : [],
          ),
      );
      return [...ofFiles, ...ofExercises];
    });
}

/** A saved web page has syntax errors too, which would name it a second time and for the wrong reason. */
function isAboutNoCode(
  { doubt, location }: Notice,
  { folder }: ExerciseResult,
  ofFiles: readonly Notice[],
): boolean {
  const isThatFile = (notice: Notice): boolean =>
    notice.doubt?.id === NOT_SOURCE.id && notice.message.startsWith(`${folder}/${location?.file} `);
  return doubt?.id === KEPT_FROM_RUNNING.id && ofFiles.some(isThatFile);
}

/** `review` gathers the doubts after each change, and the work stays the same. */
const stubVerdicts = new WeakMap<ExerciseResult, boolean>();

/** A starter that earns points is a fault of the course, and every mark in that exercise is too high. */
export function stubDoubts({ course, submissions }: Results): Doubt[] {
  function isPaidStub(work?: ExerciseResult): boolean {
    if (!work || work.score === 0) return false;
    const isStub = stubVerdicts.get(work) ?? isUntouched(work, course);
    stubVerdicts.set(work, isStub);
    return isStub;
  }
  return course.exercises.flatMap(({ id, folder }, position): Doubt[] => {
    const paid = submissions.filter(({ exercises }) => isPaidStub(exercises[position]));
    const points = paid[0]?.exercises[position]?.score;
    if (points === undefined) return [];
    const message = stubEarns(folder, points);
    return [{ kind: markingDoubts.stub, message, exercise: id, submissions: paid.map((each) => each.id) }];
  });
}
