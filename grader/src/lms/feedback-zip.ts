import type { Results, SubmissionResult } from "../model/result.js";
import type { Student } from "../model/roster.js";
import type { PlatformFile } from "./platform-files.js";

/** The whole HTML page for one reader. There is no `student` without a roster. */
export type PageOf = (submission: SubmissionResult, student: Student | undefined) => Promise<string> | string;

/** Gives nothing unless the work came from a platform that takes feedback back as a zip. */
export async function makeFeedbackZip(_results: Results, _pageOf: PageOf): Promise<PlatformFile | undefined> {
  return undefined;
}
