import type { MarkOf } from "../lms/upload.js";
import { isDecided } from "../model/final-mark.js";
import { markRows } from "../model/mark-rows.js";
import type { Results } from "../model/result.js";

/** The mark that each student on the roster is to have on the platform. */
export function uploadedMarks(results: Results): MarkOf {
  const finalMarks = new Map(markRows(results).map(({ student, final }) => [student, final]));
  return (student) => {
    const final = finalMarks.get(student);
    if (!final || final.held) return undefined;
    if (final.excused) return "excused";
    if (final.score === undefined) return undefined;
    return { score: final.score, maxScore: final.maxScore, decided: isDecided(final) };
  };
}
