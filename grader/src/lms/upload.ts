import { cellText, numberIn } from "../intake/roster/cells.js";
import { scaled } from "../model/points.js";
import type { Results } from "../model/result.js";
import type { Student, UploadSheet } from "../model/roster.js";
import { csvText, neverFormula } from "../system/csv.js";
import { uploadPurpose } from "../wording/upload.js";
import { type PlatformFile, uploadName } from "./platform-files.js";

/** What the teacher has settled on for one student. */
export type FinalMark = { score: number; maxScore: number; decided?: boolean } | "excused";

/** Gives nothing for a student whose mark on the platform is to stay as it is. */
export type MarkOf = (student: Student) => FinalMark | undefined;

export function makeUpload(results: Results, markOf: MarkOf, _store?: string): PlatformFile | undefined {
  const upload = fillUpload(results, markOf);
  if (!upload) return undefined;
  const { platform, rows, column, maximum } = upload.sheet;
  const purpose = uploadPurpose(upload.filled, maximum, rows[0]?.[column] ?? "");
  return { name: uploadName(platform), content: upload.text, purpose };
}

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
export function fillUpload({ roster, submissions }: Results, markOf?: MarkOf): Upload | undefined {
  const sheet = roster?.upload;
  if (!sheet) return undefined;
  const { column, maximum, labels, locked } = sheet;
  const byId = new Map(submissions.map((each) => [each.id, each]));
  const rows = sheet.rows.map((row) =>
    row.map((cell, at) => (labels.includes(at) ? neverFormula(cell) : cell)),
  );
  const decimalMark = /,[^.]*$/.test(maximum ?? "") ? "," : ".";
  const outcome = { filled: 0, replaced: [] as string[], passedOver: [] as string[] };

  for (const student of roster.students) {
    const { name, submission: id, row = -1 } = student;
    const submission = id === undefined ? undefined : byId.get(id);
    const cells = rows[row];
    const graded = submission?.status === "graded" ? submission : undefined;
    const final = markOf ? markOf(student) : graded;
    if (!cells || !final || final === "excused") continue;
    const mark = scaled(final, numberIn(maximum) ?? final.maxScore);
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
