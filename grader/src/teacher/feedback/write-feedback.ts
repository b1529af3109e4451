import { join } from "node:path";
import type { Results } from "../../model/result.js";
import { htmlDocument } from "../../report/document.js";
import { feedbackView } from "../../report/feedback-view.js";
import { displayName } from "../../report/parts.js";
import * as say from "../../wording/feedback.js";
import { readAsset } from "../page-assets.js";
import { pageNames } from "./file-names.js";
import { removeOtherPages, writePage } from "./page-folder.js";

/** Writes `feedback/`. Gives the new names of any of the teacher's files that had to be moved aside. */
export function writeFeedback(
  results: Results,
  outFolder: string,
  { showHidden = false }: { showHidden?: boolean } = {},
): { movedAside: string[] } {
  const { submissions, ...run } = results;
  const folder = join(outFolder, "feedback");
  const style = readAsset("feedback.css");
  const names = pageNames(submissions.map(({ id }) => id));
  removeOtherPages(folder, names);
  const movedAside = submissions.flatMap((submission, index) => {
    const title = say.title(run.course.title, displayName(submission));
    const page = htmlDocument(title, feedbackView(submission, run, showHidden), style);
    return writePage(folder, names[index] as string, page) ?? [];
  });
  return { movedAside };
}
