import { groupedBy } from "../../model/grouped.js";
import type { Notice } from "../../model/notice.js";
import type { Results } from "../../model/result.js";
import type { MatchedRoster, Roster, Student } from "../../model/roster.js";
import { matchingDoubts, matchingNotes } from "../../wording/matching.js";
import { listed } from "../../wording/phrases.js";
import { workByPlatform } from "../work.js";
import { type Assignment, overrule } from "./assignments.js";
import { studentsNamedBy, type Verdict } from "./evidence.js";
import { verdictsOn } from "./verdicts.js";

export type { Assignment };

type Judged = readonly { id: string; verdict: Verdict }[];

/** The results with this roster in place of any earlier one. */
export function withRoster(results: Results, roster: Roster, assigned: readonly Assignment[] = []): Results {
  const matched = matchRoster(results, roster, assigned);
  const owners = groupedBy(matched.students, ({ submission }) => submission);
  const submissions = results.submissions.map(({ studentName: _earlier, ...submission }) => {
    const own = owners.get(submission.id);
    return own ? { ...submission, studentName: listed(namesOf(own)) } : submission;
  });
  return { ...results, submissions, roster: matched };
}

function matchRoster(results: Results, roster: Roster, assigned: readonly Assignment[]): MatchedRoster {
  const { verdicts, setAside, displaced } = overrule(verdictsOn(results, roster.students), assigned);
  const judged = results.submissions.map(({ id }) => ({ id, verdict: verdicts.get(id) as Verdict }));
  const { matched, claimedTwice } = giveOut(judged, roster.students);

  const explainers = workByPlatform(results.submissions, matched).flatMap(
    ([platform, work]) => platform.explainAbsence?.(work) ?? [],
  );
  const absenceOf = (student: Student): Notice | undefined => {
    const lost = displaced.get(student);
    if (lost !== undefined)
      return { message: matchingNotes.displaced(lost), doubt: matchingDoubts.displaced };
    return explainers.map((explain) => explain(student)).find(Boolean);
  };
  const students = matched.map((student, at) => {
    const absence = hasNothing(student) && absenceOf(roster.students[at] as Student);
    return absence ? { ...student, absence } : student;
  });

  const unmatched = judged.filter(({ verdict }) => verdict.outcome === "unmatched");
  const nearMisses = unmatched
    .map(({ id, verdict }) => ({ submission: id, students: namesOf(studentsNamedBy(verdict)) }))
    .filter(({ students }) => students.length > 0);
  return {
    missing: namesOf(students.filter((student) => hasNothing(student) && !student.absence)),
    unmatched: unmatched.map(({ id }) => id),
    ...(nearMisses.length > 0 && { nearMisses }),
    ...(setAside.length > 0 && { setAside }),
    ambiguous: [...judged.flatMap(ambiguityOf), ...claimedTwice],
    students,
    platform: roster.platform,
    upload: roster.upload,
    whyNoUpload: roster.whyNoUpload,
  };
}

/** A match is certain only if the submission is this student's, and no other submission is. */
function giveOut(judged: Judged, students: readonly Student[]) {
  const claims = judged.flatMap(({ id, verdict }) =>
    verdict.outcome === "owned" ? verdict.owners.map((owner) => ({ id, ...owner })) : [],
  );
  const chances = judged.flatMap(({ id, verdict }) =>
    isAmbiguous(verdict) ? studentsNamedBy(verdict).map((student) => ({ id, student })) : [],
  );
  const claimsOn = groupedBy(claims, ({ student }) => student);
  const chancesOf = groupedBy(chances, ({ student }) => student);

  const matched = students.map((student): Student => {
    const { submission: _id, matchedBy: _by, candidates: _candidates, absence: _absence, ...plain } = student;
    const [claim, rival] = claimsOn.get(student) ?? [];
    if (claim && !rival) return { ...plain, submission: claim.id, matchedBy: claim.by };
    const candidates = claimsOn.get(student) ?? chancesOf.get(student);
    return candidates ? { ...plain, candidates: candidates.map(({ id }) => id) } : plain;
  });
  const claimedTwice = [...claimsOn]
    .filter(([, own]) => own.length > 1)
    .map(([{ name }, own]) => ({ submissions: own.map(({ id }) => id), students: [name] }));
  return { matched, claimedTwice };
}

function ambiguityOf({ id, verdict }: Judged[number]): MatchedRoster["ambiguous"] {
  if (!isAmbiguous(verdict)) return [];
  const ambiguity = { submissions: [id], students: namesOf(studentsNamedBy(verdict)) };
  if (verdict.outcome !== "disagreement") return [ambiguity];
  const evidence = verdict.clues.map(({ kind, students }) => ({ kind, students: namesOf(students) }));
  return [{ ...ambiguity, evidence }];
}

function isAmbiguous({ outcome }: Verdict): boolean {
  return outcome === "namesakes" || outcome === "disagreement";
}

function hasNothing({ submission, candidates }: Student): boolean {
  return submission === undefined && !candidates;
}

function namesOf(students: readonly Student[]): string[] {
  return students.map(({ name }) => name);
}
