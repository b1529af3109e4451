import type { Doubt } from "../model/doubt.js";
import { groupedBy } from "../model/grouped.js";
import { total } from "../model/points.js";
import type { Results } from "../model/result.js";
import type { MatchedRoster, Student } from "../model/roster.js";
import { matchingDoubts, matchingNotes } from "../wording/matching.js";
import { uploadDoubts, uploadNotes } from "../wording/upload.js";
import { aboutStudents } from "./doubt-about.js";
import { type Change, type MarkOf, planUpload, type UploadPlan } from "./upload-plan.js";
import { workByPlatform } from "./work.js";

/** All that the teacher should know of the roster, the matching, the platform's records and the upload file. */
export function platformDoubts(results: Results, markOf: MarkOf, store?: string): Doubt[] {
  const { roster, submissions } = results;
  const plan = planUpload(results, markOf, store);
  const platformsOwn = workByPlatform(submissions, roster?.students).flatMap(
    ([platform, work]) => platform.doubts?.(work, plan?.cells ?? new Map(), roster?.students ?? []) ?? [],
  );
  return [
    ...(roster ? [...aboutSubmissions(roster, markOf), ...aboutAbsences(roster, markOf)] : []),
    ...aboutAttempts(results),
    ...platformsOwn,
    ...(roster?.whyNoUpload ? [{ kind: uploadDoubts.none, message: roster.whyNoUpload }] : []),
    ...(plan ? aboutUpload(plan, total(results.course.exercises, "maxScore")) : []),
  ];
}

/** What the platforms that the work came from want said whenever lateness costs marks. */
export function latenessDoubts({ submissions }: Results): Doubt[] {
  return workByPlatform(submissions).flatMap(([{ latenessWarning }]) => latenessWarning ?? []);
}

function aboutSubmissions(roster: MatchedRoster, markOf: MarkOf): Doubt[] {
  const waiting = roster.students.filter((student) => student.candidates && !markOf(student));
  const awaited = new Set(waiting.flatMap(({ candidates = [] }) => candidates));
  const undecided = new Set(roster.students.flatMap(({ candidates = [] }) => candidates));
  // Once the teacher has marked everyone who was waiting for it, it no longer matters whose it is.
  const isOpen = (id: string): boolean => awaited.has(id) || !undecided.has(id);
  const ambiguous = roster.ambiguous
    .filter(({ submissions }) => submissions.some(isOpen))
    .map(({ submissions, students, evidence }): Doubt => {
      const message = evidence
        ? matchingNotes.disagreement(evidence)
        : matchingNotes.several(submissions.length);
      return { kind: matchingDoubts.ambiguous, message, submissions, students };
    });

  const resembles = new Map(roster.nearMisses?.map(({ submission, students }) => [submission, students]));
  const unmatched = roster.unmatched.map((id): Doubt => {
    const students = resembles.get(id) ?? [];
    if (roster.setAside?.includes(id))
      return { kind: matchingDoubts.setAside, message: "", submissions: [id], students };
    return { kind: matchingDoubts.unmatched, message: matchingNotes.nearMiss(students), submissions: [id] };
  });

  const partners = roster.students.filter(({ matchedBy }) => matchedBy?.includes("pair"));
  const pairs = [...groupedBy(partners, ({ submission = "" }) => submission)].map(([id, students]) => ({
    kind: matchingDoubts.pair,
    message: matchingNotes.folder(id),
    submissions: [id],
    students: students.map(({ name }) => name),
  }));
  return [...ambiguous, ...unmatched, ...pairs];
}

function aboutAbsences({ students }: MatchedRoster, markOf: MarkOf): Doubt[] {
  const isAbsent = (student: Student): boolean => student.submission === undefined && !student.candidates;
  return students
    .filter((student) => isAbsent(student) && !markOf(student))
    .map(({ name, absence }) => ({
      kind: absence?.doubt ?? matchingDoubts.missing,
      message: absence?.message ?? "",
      students: [name],
    }));
}

function aboutAttempts({ submissions }: Results): Doubt[] {
  return submissions.flatMap(({ id, identity: { handedInAt = "", earlierAttempts } = {} }) => {
    if (!earlierAttempts) return [];
    const message = matchingNotes.attempts(handedInAt, earlierAttempts);
    return [{ kind: matchingDoubts.earlierAttempts, message, submissions: [id] }];
  });
}

function aboutUpload(plan: UploadPlan, maxScore: number): Doubt[] {
  const { sheet, format, cells } = plan;
  const told = (changes: readonly Change[], kind: Doubt["kind"]): Doubt[] =>
    changes.flatMap(({ student, theirs, ours }) =>
      aboutStudents([student], kind, uploadNotes.change(theirs, ours)),
    );
  return [
    ...(cells.size === 0 ? [{ kind: uploadDoubts.none, message: uploadNotes.nothingToSet }] : []),
    ...(cells.size > 0 && !sheet.maximum
      ? [{ kind: uploadDoubts.unscaled, message: uploadNotes.outOf(maxScore) }]
      : []),
    ...told(plan.replaced, uploadDoubts.replaced(format.adviceOnReplacing)),
    ...told(plan.markedByHand, uploadDoubts.markedByHand),
    ...aboutStudents(plan.locked, uploadDoubts.locked),
    ...aboutStudents(plan.toExcuseByHand, uploadDoubts.excuseByHand),
    // One doubt for them all, or each decision in `review` would add another to its queue.
    ...(format.datedMarks && plan.changedUnseen.length > 0
      ? [
          {
            kind: format.datedMarks.mayBeSkipped,
            message: "",
            students: plan.changedUnseen.map(({ name }) => name),
          },
        ]
      : []),
  ];
}
