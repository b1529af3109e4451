import { join } from "node:path";
import { type MarkRow, markRows, rowOfSubmission } from "../../model/mark-rows.js";
import type { Results, SubmissionResult } from "../../model/result.js";
import type { Student } from "../../model/roster.js";
import { htmlDocument } from "../../report/document.js";
import { feedbackView } from "../../report/feedback-view.js";
import * as say from "../../wording/feedback.js";
import { giveWay } from "../give-way.js";
import { readAsset } from "../page-assets.js";
import { OUT_FOLDERS } from "../results/out-folder.js";
import { pageNames } from "./file-names.js";
import { removeOtherPages, writePage } from "./page-folder.js";

export interface FeedbackPages {
  /** Whom each is for: each submission, and then each student whose mark is their own. */
  readers: MarkRow[];
  textOf(reader: MarkRow): string;
  /** The page that goes to this student, or without one to all who handed the work in. */
  textFor(submission: SubmissionResult, student: Student | undefined): Promise<string>;
}

export function feedbackPages(results: Results, showHidden: boolean): FeedbackPages {
  const style = readAsset("feedback.css");
  const own = new Map(markRows(results).flatMap((row) => (row.isOwn ? [[row.student, row]] : [])));
  function textOf(reader: MarkRow): string {
    const title = say.title(results.course.title, reader.name);
    return htmlDocument(title, feedbackView(reader, results, showHidden), { style });
  }
  return {
    readers: [...results.submissions.map(rowOfSubmission), ...own.values()],
    textOf,
    async textFor(submission, student) {
      await giveWay();
      return textOf(own.get(student) ?? rowOfSubmission(submission));
    },
  };
}

/** Writes `feedback/`. Gives the new names of any of the teacher's files that had to be moved aside. */
export async function writeFeedback({ readers, textOf }: FeedbackPages, out: string): Promise<string[]> {
  const folder = join(out, OUT_FOLDERS.feedback);
  const names = pageNames(readers.map(idOf));
  removeOtherPages(folder, names);
  const movedAside: string[] = [];
  for (const [index, reader] of readers.entries()) {
    const aside = writePage(folder, names[index] as string, textOf(reader));
    if (aside) movedAside.push(aside);
    await giveWay();
  }
  return movedAside;
}

function idOf({ name, student, submission, isOwn }: MarkRow): string {
  if (submission && !isOwn) return submission.id;
  return [submission?.id, student?.login ?? name].filter(Boolean).join("-");
}
