import type { Marker } from "../host/marking/marker.js";
import { forEachMarking, type Mark } from "../host/marking/pool.js";
import type { Course, Exercise, ExerciseName } from "../model/course.js";
import { messageOf } from "../model/errors.js";
import { total } from "../model/points.js";
import { FORMAT_VERSION, type Results, type SubmissionResult } from "../model/result.js";
import { type FoundSubmission, type Submission, Unmarkable } from "../model/submission.js";
import { readAnswerFiles } from "../system/answer-files.js";
import { hashOf } from "../system/hash.js";
import { buildInfo } from "../system/installation.js";
import { graderFailed } from "../wording/machine.js";
import { withOtherVersions } from "./other-versions.js";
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

interface Outcome {
  result: SubmissionResult;
  /** True if it comes from an earlier run. */
  isUnchanged: boolean;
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

  function notGraded(id: string, why: { reason: string; graderFailed?: true }): Outcome {
    return { result: { id, status: "not-graded", ...why, maxScore, exercises: [] }, isUnchanged: false };
  }

  function failedOn(id: string, cause: string): Outcome {
    return notGraded(id, { reason: graderFailed(cause), graderFailed: true });
  }

  /** Only real marks are kept, so work on which the grader or the machine failed is marked again next time. */
  async function findOrMark(
    submission: Submission,
    wanted: readonly ExerciseName[],
    mark: Mark,
  ): Promise<Outcome> {
    const earlier = store?.find(submission);
    if (earlier) return { result: earlier, isUnchanged: true };
    const reply = await mark({ submission, exercises: wanted, seed });
    if ("graderFailure" in reply) return failedOn(submission.id, reply.graderFailure);
    store?.keep(submission, reply.result);
    return { result: reply.result, isUnchanged: false };
  }

  async function readAndMark({ id, read }: FoundSubmission, mark: Mark): Promise<Outcome> {
    let submission: Submission;
    try {
      submission = await read();
    } catch (error) {
      return error instanceof Unmarkable
        ? notGraded(id, { reason: error.message })
        : failedOn(id, messageOf(error));
    }
    const { result, isUnchanged } = await findOrMark(submission, exercises, mark);
    const markVersion = async (version: Submission, folder: string): Promise<SubmissionResult> => {
      const wanted = exercises.filter((each) => each.folder === folder);
      return (await findOrMark(version, wanted, mark)).result;
    };
    return { result: await withOtherVersions(result, submission, markVersion), isUnchanged };
  }

  await forEachMarking(found, { jobs, courseRoot: course.root, marker }, async (each, mark, index) => {
    const { result, isUnchanged } = await readAndMark(each, mark);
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
