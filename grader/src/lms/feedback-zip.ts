import { groupedBy } from "../model/grouped.js";
import type { Results, SubmissionResult } from "../model/result.js";
import type { Student } from "../model/roster.js";
import { feedbackZipPurpose } from "../wording/upload.js";
import type { FeedbackFile } from "./learning-platform.js";
import { pageAsText } from "./page-as-text.js";
import { feedbackZipName, type PlatformFile } from "./platform-files.js";
import { workByPlatform } from "./work.js";

/** The whole HTML page for one reader. There is no `student` if the page is not one student's alone. */
export type PageOf = (submission: SubmissionResult, student: Student | undefined) => Promise<string> | string;

/** In local time, as zips hold it, so that the same results give the same bytes anywhere. */
const FIXED_DATE = new Date(2000, 0, 1, 12);

/** Gives nothing unless the work came from a platform that takes feedback back as a zip. */
export async function makeFeedbackZip(results: Results, pageOf: PageOf): Promise<PlatformFile | undefined> {
  const [platform, work = []] =
    workByPlatform(results.submissions, results.roster?.students).find(([each]) => each.feedbackFiles) ?? [];
  const byId = new Map(results.submissions.map((submission) => [submission.id, submission]));
  const files = work.flatMap(
    (each) => platform?.feedbackFiles?.(each).map((file) => ({ ...file, id: each.id })) ?? [],
  );
  // Two downloads side by side may both hold one student's work, and then neither is the one to answer.
  const single = [...groupedBy(files, ({ name }) => name).values()].flatMap((same) =>
    same.length === 1 ? same : [],
  );
  if (!platform || single.length === 0) return undefined;

  const zip = await startZip();
  for (const { id, name, reader, form } of single)
    zip.add(name, await inForm(await pageOf(byId.get(id) as SubmissionResult, reader), form));
  const answered = new Set(single.map(({ id }) => id)).size;
  return {
    name: feedbackZipName(platform.id),
    content: zip.finish(),
    purpose: feedbackZipPurpose(answered, results.submissions.length),
  };
}

async function inForm(page: string, form: FeedbackFile["form"]): Promise<Uint8Array> {
  if (form !== "zipped page") return Buffer.from(form === "text" ? pageAsText(page) : page);
  const zip = await startZip();
  zip.add("feedback.html", Buffer.from(page));
  return zip.finish();
}

/** Packs each file as it is added, so that a class's pages are never all in memory. */
async function startZip(): Promise<{ add(name: string, bytes: Uint8Array): void; finish(): Buffer }> {
  const { Zip, ZipDeflate, ZipPassThrough } = await import("fflate");
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  return {
    add(name, bytes) {
      const entry = name.endsWith(".zip") ? new ZipPassThrough(name) : new ZipDeflate(name);
      entry.mtime = FIXED_DATE;
      zip.add(entry);
      entry.push(bytes, true);
    },
    finish() {
      zip.end();
      return Buffer.concat(chunks);
    },
  };
}
