import { candidatesRule } from "../../intake/roster/candidates.js";
import type { Student } from "../../model/roster.js";

/** Finds those whom an id, login, email or name that the teacher typed could mean. */
export function studentFinder(students: readonly Student[]): (typed: string) => Student[] {
  const candidatesOf = candidatesRule(students, []);
  return (typed) => candidatesOf({ id: typed, identity: { login: typed } });
}
