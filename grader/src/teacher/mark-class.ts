import type { Marker } from "../host/marking/marker.js";
import { forEachMarking, type Mark } from "../host/marking/pool.js";
import type { Course, Exercise, ExerciseName } from "../model/course.js";
import { total } from "../model/points.js";
import { FORMAT_VERSION, type Results, type SubmissionResult } from "../model/result.js";
import { type FoundSubmission, type Submission, Unmarkable } from "../model/submission.js";
import { readAnswerFiles } from "../system/answer-files.js";
import { hashOf } from "../system/hash.js";
import { buildInfo } from "../system/installation.js";
import { MarkStore } from "./results/mark-store.js";
import { repeatSharer } from "./results/share-repeats.js";

export interface ClassRun {
  course: Course;
  exercises: readonly ExerciseName[];
  seed: number;
  jobs: number;
  /** A folder that keeps marks from one run to the next. Without it, everything is marked. */
  store?: string;
  onMarked?: (result: SubmissionResult, isUnchanged: boolean) => void;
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
  const store = run.store === undefined ? undefined : new MarkStore(run.store, results);
  const share = repeatSharer();

  async function markOne({ id, read }: FoundSubmission, mark: Mark): Promise<[SubmissionResult, boolean]> {
    let submission: Submission;
    try {
      submission = await read();
    } catch (error) {
      if (error instanceof Unmarkable)
        return [{ id, status: "not-graded", reason: error.message, maxScore, exercises: [] }, false];
      throw error;
    }
    const earlier = store?.find(submission);
    if (earlier) return [earlier, true];

    const reply = await mark({ submission, exercises, seed });
    if ("graderFailure" in reply) {
      const reason = `The grader failed on this submission: ${reply.graderFailure}`;
      return [{ id, status: "not-graded", reason, graderFailed: true, maxScore, exercises: [] }, false];
    }
    store?.keep(submission, reply.result);
    return [reply.result, false];
  }

  await forEachMarking(found, { jobs, courseRoot: course.root, marker }, async (each, mark, index) => {
    const [result, isUnchanged] = await markOne(each, mark);
    results.submissions[index] = share({ ...result, identity: each.identity });
    run.onMarked?.(result, isUnchanged);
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
