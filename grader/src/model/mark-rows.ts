import type { Doubt } from "./doubt.js";
import type { FinalMark } from "./final-mark.js";
import { type Mark, total } from "./points.js";
import type { Results, SubmissionResult } from "./result.js";
import type { Student } from "./roster.js";

/** A line of the class's marks. It has a student, a submission, or both. */
export interface MarkRow {
  name: string;
  student?: Student;
  submission?: SubmissionResult;
  final: FinalMark;
  /** The mark is this student's alone: they have no submission, or their group has another mark. */
  isOwn: boolean;
}

/** Each student on the roster, in its order, and then each submission that has no student. */
export function markRows({ course, submissions, roster, studentMarks = [] }: Results): MarkRow[] {
  const byId = new Map<string | undefined, SubmissionResult>(submissions.map((each) => [each.id, each]));
  const ownMarks = new Map(studentMarks.map(({ student, final }) => [student, final]));
  const noMark: FinalMark = { maxScore: total(course.exercises, "maxScore"), steps: [], comments: [] };

  const students = (roster?.students ?? []).map((student, position): MarkRow => {
    const submission = byId.get(student.submission);
    const own = ownMarks.get(position);
    const final = own ?? (submission ? finalMarkOf(submission) : noMark);
    return { name: student.name, student, submission, final, isOwn: own !== undefined };
  });
  const taken = new Set(students.map(({ submission }) => submission));
  const others = submissions.filter((submission) => !taken.has(submission));
  return [...students, ...others.map(rowOfSubmission)];
}

export function rowOfSubmission(submission: SubmissionResult): MarkRow {
  return { name: displayName(submission), submission, final: finalMarkOf(submission), isOwn: false };
}

/** Where nothing was decided, it is the grader's score. */
export function finalMarkOf(submission: SubmissionResult): FinalMark {
  if (submission.final) return submission.final;
  const unmarked = { maxScore: submission.maxScore, steps: [], comments: [] };
  return submission.status === "graded" ? { score: submission.score, ...unmarked } : unmarked;
}

export function displayName({ studentName, identity, id }: SubmissionResult): string {
  return studentName || identity?.name || identity?.login || id;
}

/** Of the submissions that have one. */
export function finalMarks(submissions: readonly SubmissionResult[]): Mark[] {
  const marks = submissions.map(finalMarkOf);
  return marks.flatMap(({ score, maxScore }) => (score === undefined ? [] : [{ score, maxScore }]));
}

/** For a doubt about this line of the marks. */
export function aboutRow({ student, submission }: MarkRow): Pick<Doubt, "students" | "submissions"> {
  return { students: student && [student.name], submissions: submission && [submission.id] };
}
