import { withRoster as matched } from "../../intake/roster/match.js";
import type { Results } from "../../model/result.js";
import type { Roster, Student } from "../../model/roster.js";

/** The teacher's own word on whose a submission is. It outweighs all other evidence. */
export interface Assignment {
  /** One of the roster's own objects, as `studentFinder` gives them. */
  student: Student;
  /** By id. */
  submission: string;
}

/** The results with this roster in place of any earlier one. */
export function withRoster(results: Results, roster: Roster, assigned: readonly Assignment[] = []): Results {
  const students = roster.students.map((student) => {
    const own = assigned.find((each) => each.student === student);
    return own ? { ...student, repository: own.submission } : student;
  });
  return matched(results, { ...roster, students });
}
