import { rmSync } from "node:fs";
import { join } from "node:path";
import { makeFeedbackZip } from "../lms/feedback-zip.js";
import { PLATFORM_FILE_NAMES, type PlatformFile } from "../lms/platform-files.js";
import { makeUpload } from "../lms/upload.js";
import type { ListedDoubt } from "../model/doubt.js";
import type { Results } from "../model/result.js";
import type { FixedParts } from "../report/report-page.js";
import { writeWhole } from "../system/files.js";
import { outputs } from "../wording/teacher.js";
import { feedbackPages, writeFeedback } from "./feedback/write-feedback.js";
import { gradebook } from "./gradebook.js";
import { OUT_FILES, OUT_FOLDERS } from "./results/out-folder.js";
import type { RunRecord } from "./results/run-record.js";
import { unlessCurrent } from "./unless-current.js";
import { uploadedMarks } from "./uploaded-marks.js";
import { writeReport } from "./write-report.js";

export interface Written {
  name: string;
  purpose: string;
}

/** A class with its final marks, and all that the teacher is told of it. */
export interface MarkedClass {
  results: Results;
  doubts: ListedDoubt[];
  record: RunRecord;
  /** If they have been made already. */
  fixed?: FixedParts;
}

/** The upload file and the gradebook, which take no time even for a large class. */
export function writeSheets(results: Results, out: string): Written[] {
  const file = makeUpload(results, uploadedMarks(results), join(out, OUT_FOLDERS.store));
  const upload = writePlatformFile(file, ".csv", out);
  writeWhole(join(out, OUT_FILES.gradebook), gradebook(results));
  return [...upload, { name: OUT_FILES.gradebook, purpose: outputs.gradebook }];
}

interface WrittenPages {
  report: Written;
  feedback: Written[];
  /** The new names of pages that the teacher had edited. */
  movedAside: string[];
}

/** The report and the feedback. `hash` is that of results.json. */
export async function writePages(marked: MarkedClass, hash: string, out: string): Promise<WrittenPages> {
  const { results, doubts, record, fixed } = marked;
  const { showHidden, lookalikes } = record;
  let movedAside: string[] = [];
  const zip = await unlessCurrent(out, [hash, showHidden, doubts, lookalikes], async () => {
    const pages = feedbackPages(results, showHidden);
    movedAside = await writeFeedback(pages, out);
    const file = await makeFeedbackZip(results, pages.textFor);
    writeReport({ results, doubts, lookalikes }, out, fixed);
    return writePlatformFile(file, ".zip", out);
  });
  return {
    report: { name: OUT_FILES.report, purpose: outputs.report },
    feedback: [{ name: `${OUT_FOLDERS.feedback}/`, purpose: outputs.feedback(showHidden) }, ...zip],
    movedAside,
  };
}

/** Removes an earlier run's file of that kind, which would no longer agree with the rest. */
function writePlatformFile(file: PlatformFile | undefined, extension: string, out: string): Written[] {
  const stale = PLATFORM_FILE_NAMES.filter((name) => name.endsWith(extension) && name !== file?.name);
  for (const name of stale) rmSync(join(out, name), { force: true });
  if (!file) return [];
  writeWhole(join(out, file.name), file.content);
  return [{ name: file.name, purpose: file.purpose }];
}
