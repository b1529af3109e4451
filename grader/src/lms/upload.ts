import { cellText, numberIn } from "../intake/roster/cells.js";
import { scaled } from "../model/points.js";
import type { Results } from "../model/result.js";
import type { UploadSheet } from "../model/roster.js";
import { csvText, neverFormula } from "../system/csv.js";

export interface Upload {
  sheet: UploadSheet;
  text: string;
  filled: number;
  /** Students whose earlier mark on the platform is replaced by another. */
  replaced: string[];
  /** Students with a mark here that the platform will not get, since they are excused or locked there. */
  passedOver: string[];
}

/** The platform's own file with our marks in it. Only the cells of certain, graded matches change. */
export function fillUpload({ roster, submissions }: Results): Upload | undefined {
  const sheet = roster?.upload;
  if (!sheet) return undefined;
  const { column, maximum, labels, locked } = sheet;
  const byId = new Map(submissions.map((each) => [each.id, each]));
  const rows = sheet.rows.map((row) =>
    row.map((cell, at) => (labels.includes(at) ? neverFormula(cell) : cell)),
  );
  const decimalMark = /,[^.]*$/.test(maximum ?? "") ? "," : ".";
  const outcome = { filled: 0, replaced: [] as string[], passedOver: [] as string[] };

  for (const { name, submission: id, row = -1 } of roster.students) {
    const submission = id === undefined ? undefined : byId.get(id);
    const cells = rows[row];
    if (!cells || submission?.status !== "graded") continue;
    const mark = scaled(submission, numberIn(maximum) ?? submission.maxScore);
    if (mark === undefined) continue;
    if (locked.includes(row)) {
      outcome.passedOver.push(name);
      continue;
    }
    if (!/^-?$/.test(cellText(cells[column])) && numberIn(cells[column]) !== mark)
      outcome.replaced.push(name);
    while (cells.length < (rows[0]?.length ?? 0)) cells.push("");
    cells[column] = String(mark).replace(".", decimalMark);
    outcome.filled += 1;
  }
  return { sheet, text: csvText(rows, sheet), ...outcome };
}
