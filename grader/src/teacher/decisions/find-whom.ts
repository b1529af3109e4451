import { studentFinder } from "../../lms/matching/find-student.js";
import type { Assignment } from "../../lms/matching/match.js";
import { WHOLE_CLASS } from "../../model/decision-row.js";
import { InputError } from "../../model/errors.js";
import { groupedBy } from "../../model/grouped.js";
import { nearest } from "../../model/nearest.js";
import type { Results, SubmissionResult } from "../../model/result.js";
import type { Student } from "../../model/roster.js";
import { rowProblems } from "../../wording/decisions.js";
import type { Whom } from "./decision.js";

// Each finder throws an InputError that says why the text fits nobody, or several.

const folded = (text: string): string => text.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();

/** The ways to write a student under `Student`, those that a spreadsheet leaves alone first. */
export function waysToName({ login, email, name, id }: Student): string[] {
  return [login, email, name, id].filter((each) => each !== undefined);
}

/** For the `Student` column. What is written exactly comes before what only resembles a name. */
export function whomFinder({ roster, submissions }: Results): (typed: string | undefined) => Whom {
  const students = roster?.students ?? [];
  const positions = new Map(students.map((student, position) => [student, position]));
  const findStudents = studentFinder(students);
  const findWork = workFinder(submissions);
  const everyName = [...students.flatMap(waysToName), ...submissions.map(({ id }) => id)];

  function candidatesFor(typed: string): { people: Student[]; ids: string[] } {
    const alike = findStudents(typed);
    const exact = alike.filter((student) =>
      waysToName(student).some((name) => folded(name) === folded(typed)),
    );
    const ids = findWork.byId(typed);
    if (exact.length + ids.length > 0) return { people: exact, ids };
    return { people: alike, ids: alike.length > 0 ? [] : findWork.byName(typed) };
  }

  return (typed) => {
    if (typed === undefined) throw new InputError(rowProblems.noStudent);
    if (typed === WHOLE_CLASS) return {};
    const { people, ids } = candidatesFor(typed);
    const [student] = people;
    // A folder is often named after its student, and is then no rival to them.
    const isOthers = (id: string): boolean => !student || (student.submission ?? id) !== id;
    const rivals = [...people.map(({ name }) => name), ...ids.filter(isOthers)];
    if (rivals.length > 1) throw new InputError(rowProblems.several(typed, rivals));
    if (student) return { student: positions.get(student) };
    if (ids.length > 0) return { submission: ids[0] };
    throw new InputError(rowProblems.nobody(typed, nearest(typed, everyName)));
  };
}

/** For a row with a `Submission`, which gives that work to one student on the roster. */
export function assignmentFinder(
  students: readonly Student[],
  submissions: readonly SubmissionResult[],
): (typedStudent: string, typedWork: string) => Assignment {
  const findStudents = studentFinder(students);
  const findWork = workFinder(submissions);
  const everyName = students.flatMap(waysToName);
  const everyId = submissions.map(({ id }) => id);

  return (typedStudent, typedWork) => {
    if (students.length === 0 || typedStudent === WHOLE_CLASS) throw new InputError(rowProblems.needsRoster);
    const people = findStudents(typedStudent);
    const ids = findWork.byId(typedWork);
    const [student, submission] = [people[0], ids[0]];
    if (!student) throw new InputError(rowProblems.nobody(typedStudent, nearest(typedStudent, everyName)));
    if (people.length > 1)
      throw new InputError(
        rowProblems.several(
          typedStudent,
          people.map(({ name }) => name),
        ),
      );
    if (submission === undefined)
      throw new InputError(rowProblems.noSubmission(typedWork, nearest(typedWork, everyId)));
    if (ids.length > 1) throw new InputError(rowProblems.several(typedWork, ids));
    return { student, submission };
  };
}

/** Each gives ids. */
function workFinder(
  submissions: readonly SubmissionResult[],
): Record<"byId" | "byName", (typed: string) => string[]> {
  // A spreadsheet drops the zeros in front of a number.
  const idKey = (id: string): string => folded(id).replace(/^0+(?=\d+$)/, "");
  const ids = groupedBy(
    submissions.map(({ id }) => id),
    idKey,
  );
  const labelled = submissions.flatMap(({ id, identity }) =>
    [identity?.name, identity?.login].flatMap((label) => (label ? [{ id, label: folded(label) }] : [])),
  );
  const labels = groupedBy(labelled, ({ label }) => label);
  return {
    byId(typed) {
      const alike = ids.get(idKey(typed)) ?? [];
      return alike.includes(typed) ? [typed] : alike;
    },
    byName: (typed) => [...new Set(labels.get(folded(typed))?.map(({ id }) => id))],
  };
}
