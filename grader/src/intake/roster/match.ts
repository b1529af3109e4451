import type { Results } from "../../model/result.js";
import type { MatchedRoster, Roster, Student } from "../../model/roster.js";
import { listed } from "../../wording/phrases.js";
import { candidatesRule, type NamedSubmission, ownersRule } from "./candidates.js";

/** The results with this roster in place of any earlier one. */
export function withRoster(results: Results, roster: Roster): Results {
  const matched = matchRoster(roster, results.submissions);
  const names = new Map<string | undefined, string[]>();
  for (const { name, submission } of matched.students) addTo(names, submission, name);
  const submissions = results.submissions.map(({ studentName: _earlier, ...submission }) => {
    const own = names.get(submission.id);
    return own ? { ...submission, studentName: listed(own) } : submission;
  });
  return { ...results, submissions, roster: matched };
}

/** A match is certain only if the submission fits one student and no other submission fits just them. */
export function matchRoster(
  { students, upload }: Roster,
  submissions: readonly NamedSubmission[],
): MatchedRoster {
  const ownersOf = ownersRule(students);
  const candidatesOf = candidatesRule(students, submissions);
  const claims = new Map<Student, string[]>();
  const doubts = new Map<Student, string[]>();
  const unmatched: string[] = [];
  const ambiguous: MatchedRoster["ambiguous"] = [];

  for (const submission of submissions) {
    const owners = ownersOf(submission);
    const found = owners.length > 0 ? owners : candidatesOf(submission);
    const isUnclear = owners.length === 0 && found.length > 1;
    if (found.length === 0) unmatched.push(submission.id);
    if (isUnclear) ambiguous.push({ submissions: [submission.id], students: found.map(({ name }) => name) });
    for (const student of found) addTo(isUnclear ? doubts : claims, student, submission.id);
  }
  for (const [{ name }, ids] of claims)
    if (ids.length > 1) ambiguous.push({ submissions: ids, students: [name] });

  const matched = students.map((student): Student => {
    const { submission: _submission, candidates: _candidates, ...plain } = student;
    const claimed = claims.get(student);
    if (claimed?.length === 1) return { ...plain, submission: claimed[0] };
    const candidates = claimed ?? doubts.get(student);
    return candidates ? { ...plain, candidates } : plain;
  });
  const missing = matched.filter((each) => each.submission === undefined && !each.candidates);
  return { missing: missing.map(({ name }) => name), unmatched, ambiguous, students: matched, upload };
}

function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
