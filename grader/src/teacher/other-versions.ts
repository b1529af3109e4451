import { LIMITS } from "../intake/limits.js";
import type { ExerciseResult } from "../model/exercise-result.js";
import type { Notice } from "../model/notice.js";
import type { SubmissionResult } from "../model/result.js";
import type { OtherVersion, Submission } from "../model/submission.js";
import * as say from "../wording/intake.js";
import { BETTER_VERSION, UNMARKED_VERSION, WORSE_VERSION } from "../wording/intake-doubts.js";

/** Marks a submission on the exercise with this folder alone. */
export type MarkVersion = (version: Submission, folder: string) => Promise<SubmissionResult>;

/** Adds the doubts that depend on the mark: other versions that would score otherwise, and unsearched places. */
export async function withOtherVersions(
  result: SubmissionResult,
  { id, otherVersions = [], unsearched = [] }: Submission,
  mark: MarkVersion,
): Promise<SubmissionResult> {
  if (result.status !== "graded") return result;
  const notices = result.score < result.maxScore ? [...unsearched] : [];
  for (const own of result.exercises) {
    const canBeBettered = own.score < own.maxScore;
    const versions = otherVersions.filter(
      ({ exercise, mattersOnlyIfBetter }) =>
        exercise === own.folder && (canBeBettered || !mattersOnlyIfBetter),
    );
    notices.push(...(await compare(id, own, versions, mark)));
  }
  return notices.length > 0 ? { ...result, notices: [...result.notices, ...notices] } : result;
}

async function compare(
  id: string,
  own: ExerciseResult,
  versions: readonly OtherVersion[],
  mark: MarkVersion,
): Promise<Notice[]> {
  const { folder } = own;
  const notices: Notice[] = [];
  const notMarked = versions.slice(LIMITS.otherVersions).map(({ path }) => path);
  for (const version of versions.slice(0, LIMITS.otherVersions)) {
    const { path, files } = version;
    const answers = new Map([[folder, { files }]]);
    const [other] = (await mark({ id: `${id}/${folder}/${path}`, answers, notices: [] }, folder)).exercises;
    if (other) notices.push(...difference(own, other, version));
    else notMarked.push(path);
  }
  if (notMarked.length > 0)
    notices.push({ message: say.versionsNotMarked(notMarked, folder), doubt: UNMARKED_VERSION });
  return notices;
}

function difference(own: ExerciseResult, other: ExerciseResult, version: OtherVersion): Notice[] {
  const message = say.otherVersionScores(version.path, own.folder, other.score, own.score, own.maxScore);
  if (other.score > own.score) return [{ message, doubt: BETTER_VERSION }];
  const isWorseAttempt = other.score < own.score && other.started && !version.mattersOnlyIfBetter;
  return isWorseAttempt ? [{ message, doubt: WORSE_VERSION }] : [];
}
