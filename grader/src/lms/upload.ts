import type { Results } from "../model/result.js";
import { csvText, neverFormula } from "../system/csv.js";
import { uploadNotes, uploadPurpose } from "../wording/upload.js";
import { rememberMarks } from "./earlier-uploads.js";
import { type PlatformFile, uploadName } from "./platform-files.js";
import { type FinalMark, type MarkOf, planUpload, type UploadPlan } from "./upload-plan.js";
import { workByPlatform } from "./work.js";

export type { FinalMark, MarkOf };

/**
 * The platform's own file, cut down to the rows and the column that are being set, since a platform may take
 * any other cell as an order too. `store` is the folder in which a run keeps what the next one needs.
 */
export function makeUpload(results: Results, markOf: MarkOf, store?: string): PlatformFile | undefined {
  const plan = planUpload(results, markOf, store);
  if (!plan || plan.cells.size === 0) return undefined;
  const { sheet, format, cells } = plan;
  if (store && format.datedMarks) rememberMarks(store, plan.platform, cells);
  return {
    name: uploadName(sheet.platform),
    content: csvText(rowsOf(plan), { ...sheet, quoted: format.quotesEveryCell }),
    purpose: uploadPurpose(cells.size, sheet.maximum, sheet.rows[0]?.[sheet.column] ?? ""),
  };
}

/** For a run without a platform's own roster. With one, `platformDoubts` says why there is no file. */
export function howToGetUpload({ submissions, roster }: Results): string | undefined {
  const [platform] = workByPlatform(submissions)[0] ?? [];
  if (!platform || roster?.upload || roster?.whyNoUpload) return undefined;
  return platform.upload ? uploadNotes.needsSheet(platform.upload.sheetToGive) : uploadNotes.takesNone;
}

function rowsOf({ sheet, format, cells, firstStudentRow }: UploadPlan): string[][] {
  const needed = format.columnsNeeded(sheet);
  const columns = [...(sheet.rows[0] ?? []).keys()].filter(
    (at) => at === sheet.column || needed.includes(at),
  );
  const cut = (row: readonly string[] = []): string[] =>
    columns.map((at) => (sheet.labels.includes(at) ? neverFormula(row[at] ?? "") : (row[at] ?? "")));

  const head = sheet.rows.slice(0, format.keepsHeadRows ? firstStudentRow : 1).map(cut);
  const marked = [...cells].map(([{ row = 0 }, mark]) =>
    cut(sheet.rows[row]).with(columns.indexOf(sheet.column), mark),
  );
  return [...head.filter((row) => row.some((cell) => cell.trim() !== "")), ...marked];
}
