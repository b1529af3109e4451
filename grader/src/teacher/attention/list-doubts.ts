import type { Doubt, ListedDoubt } from "../../model/doubt.js";
import { groupedBy } from "../../model/grouped.js";
import { displayName } from "../../model/mark-rows.js";
import type { Results, SubmissionResult } from "../../model/result.js";
import { hashOf } from "../../system/hash.js";
import { inExercise } from "../../wording/attention.js";
import { listedBriefly } from "../../wording/phrases.js";

/** Gives each doubt its names and its key, and puts those of one kind together. `checked` holds keys. */
export function listDoubts(
  doubts: readonly Doubt[],
  { course, submissions }: Results,
  checked: ReadonlySet<string>,
): ListedDoubt[] {
  const byId = new Map(submissions.map((each) => [each.id, each]));
  const folders = new Map<string | undefined, string>(course.exercises.map(({ id, folder }) => [id, folder]));

  const keyOf = keyMaker();
  const listed = doubts.map((doubt): ListedDoubt => {
    const work = doubt.submissions?.flatMap((id) => byId.get(id) ?? []) ?? [];
    const names = namesIn(doubt, work);
    const folder = folders.get(doubt.exercise);
    const hashes = work.map((each) => (each.status === "graded" ? each.hash : ""));
    const key = keyOf([doubt.kind.id, doubt.message, doubt.submissions, doubt.students, folder, hashes]);
    const needsFolder = folder !== undefined && names !== "" && !doubt.message.includes(folder);
    const who = needsFolder ? inExercise(names, folder) : names;
    return { ...doubt, who, key, isSettled: checked.has(key) };
  });
  return [...groupedBy(listed, ({ kind }) => kind.id).values()].flat();
}

/** Work that has no student goes by its id, which is what decisions.csv must call it. */
function namesIn({ students = [] }: Doubt, work: readonly SubmissionResult[]): string {
  const unowned = work.filter(({ studentName }) => !studentName).map(({ id }) => id);
  if (students.length > 0) return listedBriefly([...unowned, ...students]);
  return listedBriefly(work.map((each) => (each.studentName ? displayName(each) : each.id)));
}

/** Two students of one name can raise the very same doubt, and each needs a key of its own. */
function keyMaker(): (facts: unknown) => string {
  const counts = new Map<string, number>();
  return (facts) => {
    const hash = hashOf(facts);
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    // The letter in front keeps a spreadsheet from taking the key for a number.
    return count === 1 ? `d${hash}` : `d${hash}-${count}`;
  };
}
