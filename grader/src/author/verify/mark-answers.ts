import type { Mark } from "../../host/marking/pool.js";
import type { ExerciseName } from "../../model/course.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import type { TextFiles } from "../../model/text-files.js";

interface Answer {
  exercise: ExerciseName;
  files: TextFiles;
}

/** Marks answers to different exercises as one submission, and gives their results in the same order. */
export async function markAnswers(
  answers: readonly Answer[],
  seed: number,
  mark: Mark,
): Promise<ExerciseResult[]> {
  const reply = await mark({
    submission: {
      id: "verify",
      answers: new Map(answers.map(({ exercise, files }) => [exercise.folder, { files }])),
      notices: [],
    },
    exercises: answers.map(({ exercise: { id, folder } }) => ({ id, folder })),
    seed,
    findMends: false,
  });
  if ("graderFailure" in reply) throw new Error(reply.graderFailure);
  return reply.result.exercises;
}

export async function markAnswer(answer: Answer, seed: number, mark: Mark): Promise<ExerciseResult> {
  return (await markAnswers([answer], seed, mark))[0] as ExerciseResult;
}
