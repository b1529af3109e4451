import { rmSync } from "node:fs";
import { join } from "node:path";
import { OUT_FILES, OUT_FOLDERS } from "../result/out-folder.js";
import type { Results } from "../result/result.js";
import { writeResults } from "../result/write-results.js";
import { InputError } from "../shared/errors.js";
import { writeWhole } from "../shared/files.js";
import { outProblems, outputs, summary } from "../wording/teacher.js";
import { writeFeedback } from "./feedback/write-feedback.js";
import { gradebook } from "./gradebook/gradebook.js";
import { fillUpload } from "./gradebook/upload.js";
import { writeReport } from "./html/write-report.js";
import { unlessCurrent } from "./unless-current.js";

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
  for (const platform of ["canvas", "moodle"] as const) {
    if (platform === upload?.sheet.platform) writeWhole(join(out, OUT_FILES[platform]), upload.text);
    else rmSync(join(out, OUT_FILES[platform]), { force: true });
  }
  writeWhole(join(out, OUT_FILES.gradebook), gradebook(results));
  const { movedAside = [] } =
    unlessCurrent(out, [hash, options], () => {
      writeReport(results, out);
      return writeFeedback(results, out, options);
    }) ?? {};
  return [
    { name: OUT_FILES.report, purpose: outputs.report },
    ...(upload ? [{ name: OUT_FILES[upload.sheet.platform], purpose: outputs.upload(upload) }] : []),
    { name: OUT_FILES.gradebook, purpose: outputs.gradebook },
    {
      name: `${OUT_FOLDERS.feedback}/`,
      purpose: outputs.feedback(options.showHidden),
      ...(movedAside.length > 0 && { warning: summary.movedAside(movedAside) }),
    },
  ];
}
