import type { ExerciseResult } from "../model/exercise-result.js";
import type { Failure } from "../model/failure.js";
import { total } from "../model/points.js";
import type { GradedSubmission } from "../model/result.js";
import type { Submission } from "../model/submission.js";
import { prepareAnswer } from "./answer/prepare-answer.js";
import type { PreparedAnswer } from "./answer/prepared-answer.js";
import { strayNotices } from "./behaviour/explain-verdict.js";
import { judgeBehaviour } from "./behaviour/judge-behaviour.js";
import { runBehaviour } from "./behaviour/run-behaviour.js";
import type { OwnTestMarks } from "./own-tests/mark-own-tests.js";
import type { LoadedExercise } from "./rubric/check.js";
import type { Outcomes } from "./scoring/score.js";
import { scoreExercise } from "./scoring/score.js";
import { StaticChecks } from "./static-checks.js";

export type Marks = Pick<GradedSubmission, "score" | "maxScore" | "exercises" | "notices">;

/** The one engine behind every command: a submission's text goes in, and its marks come out. */
export async function checkSubmission(
  submission: Submission,
  exercises: readonly LoadedExercise[],
  seed: number,
  _options: { findMends?: boolean | undefined } = {},
): Promise<Marks> {
  const prepared = new Map(
    exercises.map((each) => [each, prepareAnswer(each, submission.answers.get(each.folder))]),
  );
  const answers = [...prepared.values()].filter(isReadable);
  const statics = new StaticChecks(answers);
  const runStatics = (): Map<PreparedAnswer, Outcomes> => {
    const outcomes = new Map<PreparedAnswer, Outcomes>();
    for (const [{ rules }, answer] of prepared) {
      if (isReadable(answer)) outcomes.set(answer, statics.run(answer, rules));
    }
    return outcomes;
  };

  // The tests run in their own process while the compiler works in this one.
  const [runs, ownTests, outcomes] = await Promise.all([
    runBehaviour(answers, seed),
    markAllOwnTests(answers),
    Promise.resolve().then(runStatics),
  ]);

  const results = [...prepared].map(([exercise, answer]): ExerciseResult => {
    const own = [...(submission.answers.get(exercise.folder)?.files ?? [])].filter(
      ([path]) => !exercise.given.has(path),
    );
    if (!isReadable(answer)) {
      const blocked = new Map(exercise.checks.map((check) => [check, answer]));
      return { ...scoreExercise(exercise, blocked, []), sources: Object.fromEntries(own) };
    }
    const run = runs.find((each) => each.exercise === exercise);
    const tests = ownTests.get(answer);
    const all = new Map([
      ...(outcomes.get(answer) ?? []),
      ...(run ? judgeBehaviour(run, statics.exportProblems(answer)) : []),
      ...(tests?.outcomes ?? []),
    ]);
    const notices = [...answer.notices, ...(run ? strayNotices(run) : []), ...(tests?.notices ?? [])];
    return {
      ...scoreExercise(exercise, all, notices),
      sources: Object.fromEntries(
        own.filter(([path]) => answer.files.has(path) || tests?.paths.includes(path)),
      ),
    };
  });
  return {
    score: total(results, "score"),
    maxScore: total(results, "maxScore"),
    exercises: results,
    notices: submission.notices,
  };
}

/** Most exercises mark no tests of the student's, and then this code is not even loaded. */
async function markAllOwnTests(
  answers: readonly PreparedAnswer[],
): Promise<Map<PreparedAnswer, OwnTestMarks>> {
  const marks = new Map<PreparedAnswer, OwnTestMarks>();
  for (const answer of answers.filter(({ exercise }) => exercise.faults.size > 0)) {
    const { markOwnTests } = await import("./own-tests/mark-own-tests.js");
    marks.set(answer, await markOwnTests(answer));
  }
  return marks;
}

function isReadable(answer: PreparedAnswer | Failure): answer is PreparedAnswer {
  return "files" in answer;
}
