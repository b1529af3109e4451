import type { ListedDoubt } from "../model/doubt.js";
import { type FinalMark, isDecided } from "../model/final-mark.js";
import { groupedBy } from "../model/grouped.js";
import { type MarkRow, markRows, rowOfSubmission } from "../model/mark-rows.js";
import type { Results, SubmissionResult } from "../model/result.js";
import { whyMatched } from "../wording/matching.js";
import * as say from "../wording/report.js";

/** The part of the report's data that a decision can change: whose work is whose, the marks and the doubts. */
export interface Standing {
  entries: Entry[];
  doubts: ShownDoubt[];
}

export type Flag = keyof typeof say.FLAGS;

/** A line of the list: a submission, or someone on the roster who has none. */
export interface Entry {
  /** A submission's position in the results. Students who have none are numbered on from there. */
  number: number;
  name: string;
  final: FinalMark;
  flags: Flag[];
  remarks: string[];
  /** The students on the roster who get this mark. */
  owners: Owner[];
}

export interface Owner {
  /** Their position in the roster. */
  student: number;
  name: string;
  /** Why the submission was given to them. */
  why?: string;
  /** Present if their mark is not their group's. */
  final?: FinalMark;
}

export interface ShownDoubt extends ListedDoubt {
  /** The numbers of the entries that it is about. */
  entries: number[];
}

export function standingOf(results: Results, doubts: readonly ListedDoubt[]): Standing {
  const { submissions, roster } = results;
  const students = markRows(results).flatMap((row, position) => (row.student ? [{ ...row, position }] : []));
  const owners = groupedBy(students, ({ submission }) => submission);
  const unmatched = new Set(roster?.unmatched);
  const ambiguities = groupedBy(
    roster?.ambiguous.flatMap((each) => each.submissions.map((id) => ({ id, ...each }))) ?? [],
    ({ id }) => id,
  );

  function entryOfWork(submission: SubmissionResult, number: number): Entry {
    const { name, final } = rowOfSubmission(submission);
    const members = owners.get(submission) ?? [];
    const unsettled = ambiguities.get(submission.id) ?? [];
    const flags = flagsOf(final, {
      notGraded: submission.status === "not-graded",
      unmatched: unmatched.has(submission.id),
      ambiguous: unsettled.length > 0,
      notes: submission.status === "graded" && submission.notices.length > 0,
    });
    const remarks = [
      ...(submission.status === "not-graded" ? [submission.reason] : []),
      ...unsettled.map((each) => say.ambiguous(each.submissions, each.students)),
    ];
    return { number, name, final, flags, remarks, owners: members.map(ownerOf) };
  }

  function entryOfStudent({ name, student, final, position }: Placed): Entry {
    const isUnsettled = student?.candidates !== undefined;
    return {
      number: submissions.length + position,
      name,
      final,
      flags: flagsOf(final, { missing: !isUnsettled, ambiguous: isUnsettled }),
      remarks: [isUnsettled ? say.PERHAPS_MISSING : (student?.absence?.message ?? say.MISSING)],
      owners: [{ student: position, name }],
    };
  }

  const entries = [...submissions.map(entryOfWork), ...(owners.get(undefined) ?? []).map(entryOfStudent)];
  return { entries, doubts: withEntries(doubts, submissions, entries) };
}

type Placed = MarkRow & { position: number };

function ownerOf({ position, name, student, final, isOwn }: Placed): Owner {
  return { student: position, name, why: student && whyMatched(student), ...(isOwn && { final }) };
}

function flagsOf(final: FinalMark, others: Partial<Record<Flag, boolean>>): Flag[] {
  const applies: Partial<Record<Flag, boolean>> = {
    late: final.late !== undefined,
    ...others,
    decided: isDecided(final),
    excused: final.excused,
    held: final.held,
  };
  return (Object.keys(applies) as Flag[]).filter((flag) => applies[flag]);
}

function withEntries(
  doubts: readonly ListedDoubt[],
  submissions: readonly SubmissionResult[],
  entries: readonly Entry[],
): ShownDoubt[] {
  const numbers = new Map(submissions.map(({ id }, number) => [id, number]));
  const owned = entries.flatMap(({ number, owners }) => owners.map(({ name }) => ({ name, number })));
  const byName = groupedBy(owned, ({ name }) => name);
  return doubts.map((doubt) => {
    const ofWork = doubt.submissions?.flatMap((id) => numbers.get(id) ?? []) ?? [];
    const ofStudents = doubt.students?.flatMap((name) => byName.get(name) ?? []) ?? [];
    return { ...doubt, entries: ofWork.length > 0 ? ofWork : ofStudents.map(({ number }) => number) };
  });
}
