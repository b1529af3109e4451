import type { Doubt, DoubtKind } from "../model/doubt.js";
import type { Student } from "../model/roster.js";

/** A doubt for each student, and for their submission if they have one. */
export function aboutStudents(students: readonly Student[], kind: DoubtKind, message = ""): Doubt[] {
  return students.map(({ name, submission }) => ({
    kind,
    message,
    students: [name],
    ...(submission !== undefined && { submissions: [submission] }),
  }));
}
