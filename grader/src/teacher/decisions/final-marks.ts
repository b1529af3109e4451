import type { FinalMark } from "../../model/final-mark.js";
import { groupedBy } from "../../model/grouped.js";
import { finalMarkOf } from "../../model/mark-rows.js";
import type { Results, SubmissionResult } from "../../model/result.js";
import type { Student } from "../../model/roster.js";
import { latenessOf } from "../lateness/lateness.js";
import type { Whom } from "./decision.js";
import { placeComment } from "./place-comment.js";
import type { ReachOf } from "./reach.js";
import type { Understood } from "./understand.js";
import { workOutMark } from "./work-out-mark.js";

/** The results with every final mark that is not simply the grader's score, in place of any earlier ones. */
export function withFinalMarks({ results, decisions, refusals }: Understood, reachOf: ReachOf): Results {
  const { course, deadline, roster } = results;
  const byReach = groupedBy(decisions, ({ whom }) => reachOf(whom));
  const held = new Set(refusals.flatMap(({ whom, holdsMark }) => (whom && holdsMark ? reachOf(whom) : [])));

  function finalMark(whom: Whom, submission?: SubmissionResult, student?: Student): FinalMark | undefined {
    const reaches = [...new Set([{}, { submission: submission?.id }, whom].map(reachOf))];
    const own = reaches.flatMap((reach) => byReach.get(reach) ?? []);
    const late = latenessOf(
      { student, submission },
      deadline,
      own.findLast(({ due }) => due !== undefined)?.due,
    );
    const final: FinalMark = {
      ...workOutMark({ course, submission, decisions: own, deadline, late }),
      comments: own.flatMap((decision) => placeComment(decision, submission) ?? []),
      ...(reaches.some((reach) => held.has(reach)) && { held: true }),
    };
    const saysMore = final.steps.length + final.comments.length > 0 || final.excused || final.held || late;
    return saysMore ? final : undefined;
  }

  const students = (roster?.students ?? []).map((student, position) => ({ student, position }));
  const owners = groupedBy(students, ({ student }) => student.submission);
  const studentMarks: NonNullable<Results["studentMarks"]> = [];
  const submissions = results.submissions.map(({ final: _earlier, ...submission }) => {
    const members = owners.get(submission.id) ?? [];
    const final = finalMark({ submission: submission.id }, submission, members[0]?.student);
    for (const { student, position } of members.length > 1 ? members : []) {
      const own = finalMark({ student: position }, submission, student);
      if (JSON.stringify(own) !== JSON.stringify(final))
        studentMarks.push({ student: position, name: student.name, final: own ?? finalMarkOf(submission) });
    }
    return final ? { ...submission, final } : submission;
  });
  for (const { student, position } of owners.get(undefined) ?? []) {
    const final = finalMark({ student: position }, undefined, student);
    if (final) studentMarks.push({ student: position, name: student.name, final });
  }
  return { ...results, submissions, studentMarks: studentMarks.length > 0 ? studentMarks : undefined };
}
