import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { openClassArchive } from "../../src/intake/tree/archives.js";
import { itemOnDisk } from "../../src/intake/tree/disk.js";
import { platformDoubts } from "../../src/lms/doubts.js";
import { withRoster } from "../../src/lms/matching/match.js";
import { readAnyRoster, recogniseDownload } from "../../src/lms/platforms.js";
import { makeUpload } from "../../src/lms/upload.js";
import { tempFolder } from "../support/files.js";
import { zipOf } from "../support/handed-in.js";
import { madeUpResults } from "../support/made-up-marks.js";

// Classes that go from a download to an upload file with no marking in between. Every student in them is made up.

export function read(content, typed = undefined, titles = []) {
  return readAnyRoster(join(tempFolder({ "roster.csv": content }), "roster.csv"), { typed, titles });
}

/** Who each submission went to. A submission is its id, or its id and identity. */
export function match(roster, submissions) {
  const marks = submissions.map((each) => (typeof each === "string" ? { id: each } : each));
  const results = withRoster(madeUpResults(marks), read(roster));
  return { ...results.roster, to: results.submissions.map(({ studentName }) => studentName) };
}

/** The results of a platform's zip in which each answer's text is its score. */
export function downloaded(files) {
  return resultsOf(join(tempFolder({ "download.zip": zipOf(files) }), "download.zip"));
}

export async function resultsOf(path) {
  const zip = itemOnDisk(path, "download.zip");
  const { members } = await recogniseDownload("download", (await openClassArchive(zip)).list());
  const marks = members.map(async ({ id, identity, parts }) => ({
    id,
    identity,
    score: await scoreIn(parts),
  }));
  return madeUpResults(await Promise.all(marks));
}

async function scoreIn(items) {
  const scores = items.map(async (item) =>
    item.kind === "folder" ? scoreIn(item.list()) : Number(await item.read()) || 0,
  );
  return Math.max(...(await Promise.all(scores)));
}

/** What goes back to the platform, and what the teacher is told. `marks` overrule the scores, by the student's name. */
export function sentBack(unmatched, roster, { marks = {}, store, column } = {}) {
  const results = withRoster(unmatched, read(roster, column));
  const markOf = ({ name, submission }) =>
    marks[name] ?? results.submissions.find(({ id }) => id === submission);
  const upload = makeUpload(results, markOf, store);
  const doubts = platformDoubts(results, markOf, store);
  const about = {};
  for (const { kind, students, submissions, message } of doubts)
    about[kind.id] = [...(about[kind.id] ?? []), ...(students ?? submissions ?? [message])];
  const text = upload?.content.replaceAll("\r\n", "\n");
  const rows = text && parse(text, { bom: true, relax_column_count: true });
  return { results, upload, text, rows, doubts, about };
}
