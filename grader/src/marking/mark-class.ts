import { readAnswerFiles } from "../course/answer-files.js";
import type { Course, Exercise, ExerciseName } from "../course/course.js";
import { FORMAT_VERSION, type Results, type SubmissionResult, total } from "../result/result.js";
import { hashOf } from "../shared/hash.js";
import { buildInfo } from "../shared/installation.js";
import { type FoundSubmission, type Submission, Unmarkable } from "../submission/submission.js";
import type { Marker } from "./marker.js";
import { forEachMarking, type Mark } from "./pool.js";

export interface ClassRun {
  course: Course;
  exercises: readonly ExerciseName[];
  seed: number;
  jobs: number;
  onMarked?: (result: SubmissionResult) => void;
}

/** The results are in the order of `found`, whatever order they were marked in. */
export async function markClass(
  found: readonly FoundSubmission[],
  run: ClassRun,
  marker: Marker,
): Promise<Results> {
  const { course, exercises, seed, jobs } = run;
  const results = emptyResults(
    course,
    exercises.map((name) => marker.exercise(name)),
    seed,
  );
  const maxScore = total(results.course.exercises, "maxScore");

  async function markOne({ id, read }: FoundSubmission, mark: Mark): Promise<SubmissionResult> {
    let submission: Submission;
    try {
      submission = await read();
    } catch (error) {
      if (error instanceof Unmarkable)
        return { id, status: "not-graded", reason: error.message, maxScore, exercises: [] };
      throw error;
    }
    const reply = await mark({ submission, exercises, seed });
    if ("result" in reply) return reply.result;
    const reason = `The grader failed on this submission: ${reply.graderFailure}`;
    return { id, status: "not-graded", reason, graderFailed: true, maxScore, exercises: [] };
  }

  await forEachMarking(found, { jobs, courseRoot: course.root, marker }, async (each, mark, index) => {
    const result = await markOne(each, mark);
    results.submissions[index] = { ...result, identity: each.identity };
    run.onMarked?.(result);
  });
  return results;
}

function emptyResults(course: Course, exercises: readonly Exercise[], seed: number): Results {
  const { version, hash } = buildInfo();
  return {
    formatVersion: FORMAT_VERSION,
    grader: { version, hash },
    course: {
      title: course.title,
      hash: hashOf(exercises.map((exercise) => exercise.hash)),
      exercises: exercises.map(({ id, folder, title, checks, directory, entry }) => ({
        id,
        folder,
        title,
        maxScore: total(checks, "points"),
        stub: Object.fromEntries(readAnswerFiles(directory, entry)),
      })),
    },
    seed,
    submissions: [],
  };
}
