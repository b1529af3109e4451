import type { Student } from "../../model/roster.js";
import { PLATFORMS } from "../platforms.js";
import { studentsIn } from "./evidence.js";
import { idKey, indexRoster, lookupBy, lowered } from "./roster-index.js";

type Finder = (typed: string) => Student[];

/** Indexing a large roster is slow, and `review` asks for the same one after each change. */
const finders = new WeakMap<readonly Student[], Finder>();

/** Finds those whom an id, login, email or name that the teacher typed could mean. */
export function studentFinder(students: readonly Student[]): Finder {
  const finder = finders.get(students) ?? makeFinder(students);
  finders.set(students, finder);
  return finder;
}

function makeFinder(students: readonly Student[]): Finder {
  const { cluesIn } = indexRoster(students);
  const asWritten = lookupBy(students, ({ id, login, email, name }) => [id, login, email, name], lowered);
  const accountsOf = (student: Student) => PLATFORMS.map((platform) => platform.accountOf?.(student));
  const byAccount = lookupBy(students, accountsOf, idKey);
  return (typed) => {
    const text = typed.trim();
    // "Kim Lee", as the roster writes it, does not also mean Lee Kim.
    const closestFirst = [asWritten(text), studentsIn(cluesIn(text)), byAccount(text)];
    return closestFirst.find((found) => found.length > 0) ?? [];
  };
}
