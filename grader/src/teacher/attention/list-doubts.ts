import type { Doubt, ListedDoubt } from "../../model/doubt.js";
import { groupedBy } from "../../model/grouped.js";
import type { Results, SubmissionResult } from "../../model/result.js";
import { keyMaker } from "../../system/key-maker.js";
import { everyone, inExercise, perhapsOf, withId } from "../../wording/attention.js";
import { atLine } from "../../wording/decisions.js";

/** Gives each doubt its names and its key, and puts those of one kind together. */
export function listDoubts(
  doubts: readonly Doubt[],
  { course, submissions, roster }: Results,
  isSettled: (doubt: Doubt, key: string) => boolean = () => false,
): ListedDoubt[] {
  const byId = new Map(submissions.map((each) => [each.id, each]));
  const folders = new Map<string | undefined, string>(course.exercises.map(({ id, folder }) => [id, folder]));
  const namesakes = groupedBy(roster?.students ?? [], ({ name }) => name);
  const isShared = (name: string): boolean => (namesakes.get(name)?.length ?? 0) > 1;
  const keyOf = keyMaker();

  const listed = doubts.map((doubt): ListedDoubt => {
    const { kind, message, students, exercise, row } = doubt;
    const work = doubt.submissions?.flatMap((id) => byId.get(id) ?? []) ?? [];
    const hashes = work.map((each) => (each.status === "graded" ? each.hash : ""));
    // What was decided for the whole class rests on the course, as the rest does on the work.
    const basis = row && work.length === 0 ? [course.hash] : hashes;
    const key = keyOf([kind.id, message, doubt.submissions, students, exercise, basis]);
    const names = whoIn(doubt, work, isShared);
    const folder = folders.get(exercise);
    const who = names && folder && !message.includes(folder) ? inExercise(names, folder) : names;
    return { ...doubt, who, key, isSettled: isSettled(doubt, key) };
  });
  return [...groupedBy(listed, ({ kind }) => kind.id).values()].flat();
}

function whoIn(
  { students = [], row }: Doubt,
  work: readonly SubmissionResult[],
  isShared: (name: string) => boolean,
): string {
  if (row) return atLine(row.line, row.student);
  // Work that has no student goes by its id, which is what decisions.csv must call it.
  const unowned = work.filter(({ studentName }) => !studentName).map(({ id }) => id);
  if (unowned.length > 0 && students.length > 0) return perhapsOf(unowned, students);
  const [only, other] = work;
  if (students.length > 0)
    return everyone(
      students.map((name) => (only && !other && isShared(name) ? withId(name, only.id) : name)),
    );
  return everyone(
    work.map(({ studentName: name, id }) => (name && isShared(name) ? withId(name, id) : (name ?? id))),
  );
}
