import type { Doubt } from "../../model/doubt.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import type { Notice } from "../../model/notice.js";
import type { Results } from "../../model/result.js";
import { uncheckedWork as say } from "../../wording/attention.js";
import { STOPS_WHILE_LOADING } from "../../wording/behaviour.js";

type Finding = Pick<Doubt, "kind" | "message" | "location">;

/** Marks that one accident decided, and that say little about the work. Each is named only if nothing else names it. */
export function uncheckedWorkDoubts({ course, submissions }: Results): Doubt[] {
  return submissions
    .filter((each) => each.status === "graded")
    .flatMap(({ id, notices, exercises }) =>
      exercises.flatMap((work): Doubt[] => {
        if (!work.started || work.score === work.maxScore || isNamedAlready(work, notices)) return [];
        const stub = course.exercises.find((each) => each.id === work.id)?.stub ?? {};
        const finding = missingFile(work, Object.keys(stub)) ?? outOfReach(work) ?? stoppedWhileLoading(work);
        return finding ? [{ ...finding, submissions: [id], exercise: work.id }] : [];
      }),
    );
}

function isNamedAlready({ folder, notices }: ExerciseResult, ofFiles: readonly Notice[]): boolean {
  return [...notices, ...ofFiles.filter(({ message }) => message.includes(folder))].some(
    ({ doubt }) => doubt,
  );
}

function missingFile({ score, sources }: ExerciseResult, stubPaths: readonly string[]): Finding | undefined {
  const handedIn = Object.keys(sources).map((path) => path.toLowerCase());
  const isGone = stubPaths.length > 0 && !stubPaths.some((path) => handedIn.includes(path.toLowerCase()));
  return score === 0 && isGone ? { kind: say.missingFile, message: say.lacks(stubPaths) } : undefined;
}

/** Such as an answer that exports nothing. */
function outOfReach({ score, checks }: ExerciseResult): Finding | undefined {
  const misnamed = score === 0 ? checks.find(({ hidden, isMisnamed }) => !hidden && isMisnamed) : undefined;
  return misnamed && { kind: say.outOfReach, message: misnamed.message ?? "", location: misnamed.location };
}

function stoppedWhileLoading({ checks }: ExerciseResult): Finding | undefined {
  const tests = checks.filter(({ layer }) => layer === "behaviour");
  const stopped = tests.find(({ heading }) => heading === STOPS_WHILE_LOADING);
  if (!stopped || tests.some(({ score }) => score > 0)) return undefined;
  return {
    kind: say.stoppedWhileLoading,
    message: stopped.detail?.split("\n")[0] ?? "",
    location: stopped.location,
  };
}
