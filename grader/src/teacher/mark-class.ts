import { gradedSubmission } from "../host/marking/graded.js";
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
  /** True if all of it comes from an earlier run. */
  isUnchanged: boolean;
}

/** The results are in the order of `found`, whatever order they were marked in. */
export async function markClass(
  found: readonly FoundSubmission[],
  run: ClassRun,
  marker: Marker,
): Promise<Results> {
  const { course, exercises, seed, jobs } = run;
  const loaded = exercises.map((name) => marker.exercise(name));
  const results = emptyResults(course, loaded, seed);
  const maxScore = total(results.course.exercises, "maxScore");
  const store = run.store === undefined ? undefined : new MarkStore(run.store, results, loaded);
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
    const known = store?.find(submission) ?? [];
    const marksFor = ({ folder }: ExerciseName) => known.find((each) => each.folder === folder);
    const changed = wanted.filter((name) => !marksFor(name));
    if (changed.length > 0) {
      const reply = await mark({ submission, exercises: changed, seed });
      if ("graderFailure" in reply) return failedOn(submission.id, reply.graderFailure);
      store?.keep(submission, reply.result.exercises);
      known.push(...reply.result.exercises);
    }
    const marks = wanted.flatMap((name) => marksFor(name) ?? []);
    return { result: gradedSubmission(submission, marks), isUnchanged: changed.length === 0 };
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
      exercises: exercises.map(({ id, folder, title, checks, directory, entry, project }) => ({
        id,
        folder,
        title,
        maxScore: total(checks, "points"),
        stub: Object.fromEntries(readAnswerFiles(directory, { entry, project })),
      })),
    },
    seed,
    submissions: [],
  };
}
