import { findLookalikes } from "../../src/report/lookalikes/find-lookalikes.js";
import { feedbackPages, writeFeedback } from "../../src/teacher/feedback/write-feedback.js";
import { writeReport } from "../../src/teacher/write-report.js";

// For tests that mock system/installation.js with as-built.js.

export function writeFeedbackOf(results, out, showHidden = false) {
  return writeFeedback(feedbackPages(results, showHidden), out);
}

export function writeReportOf(results, out) {
  writeReport({ results, doubts: [], lookalikes: findLookalikes(results) }, out);
}
