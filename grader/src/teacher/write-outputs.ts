import { rmSync } from "node:fs";
import { join } from "node:path";
import { PLATFORMS } from "../lms/platforms.js";
import { fillUpload } from "../lms/upload.js";
import { InputError } from "../model/errors.js";
import type { Results } from "../model/result.js";
import { writeWhole } from "../system/files.js";
import { outProblems, outputs, summary } from "../wording/teacher.js";
import { writeFeedback } from "./feedback/write-feedback.js";
import { gradebook } from "./gradebook.js";
import { OUT_FILES, OUT_FOLDERS, uploadFileOf } from "./results/out-folder.js";
import { writeResults } from "./results/write-results.js";
import { unlessCurrent } from "./unless-current.js";
import { writeReport } from "./write-report.js";

export interface Written {
  name: string;
  purpose: string;
  /** What the teacher should know of it. */
  warning?: string;
}

/** Everything in the `--out` folder, from the results alone. One part of a class gets no reports. */
export function writeOutputs(results: Results, out: string, options: { showHidden: boolean }): Written[] {
  try {
    const hash = writeResults(join(out, OUT_FILES.results), results);
    const reports = results.shard ? [] : writeReports(results, hash, out, options);
    return [...reports, { name: OUT_FILES.results, purpose: outputs.results }];
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code && syscall) throw new InputError(outProblems.unwritable(out, code));
    throw error;
  }
}

function writeReports(
  results: Results,
  hash: string,
  out: string,
  options: { showHidden: boolean },
): Written[] {
  const upload = fillUpload(results);
  // An earlier run's upload file would no longer agree with the rest.
  for (const { id } of PLATFORMS) {
    if (id === upload?.sheet.platform) writeWhole(join(out, uploadFileOf(id)), upload.text);
    else rmSync(join(out, uploadFileOf(id)), { force: true });
  }
  writeWhole(join(out, OUT_FILES.gradebook), gradebook(results));
  const { movedAside = [] } =
    unlessCurrent(out, [hash, options], () => {
      writeReport(results, out);
      return writeFeedback(results, out, options);
    }) ?? {};
  return [
    { name: OUT_FILES.report, purpose: outputs.report },
    ...(upload ? [{ name: uploadFileOf(upload.sheet.platform), purpose: outputs.upload(upload) }] : []),
    { name: OUT_FILES.gradebook, purpose: outputs.gradebook },
    {
      name: `${OUT_FOLDERS.feedback}/`,
      purpose: outputs.feedback(options.showHidden),
      ...(movedAside.length > 0 && { warning: summary.movedAside(movedAside) }),
    },
  ];
}
