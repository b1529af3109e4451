import { counted, listed, listedBriefly } from "./phrases.js";

const WHY_UNWRITABLE: Record<string, string> = {
  EACCES: "you do not have permission",
  EPERM: "it is read-only, or open in another program",
  EBUSY: "it is open in another program",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EEXIST: "it is a file, not a folder",
  ENOTDIR: "a file is in the way of a folder",
  EISDIR: "a folder has that name",
};

export const outProblems = {
  unwritable: (path: string, code: string): string =>
    `Cannot write ${path}: ${WHY_UNWRITABLE[code] ?? code}.\nPut that right, or give --out another folder.`,
  insideInput: (out: string, input: string): string =>
    `The results would go to ${out}, which would change ${input}, an input.\nGive --out a folder outside it, such as ../results.`,
  overInput: (out: string, input: string): string =>
    `Writing the results to ${out} would overwrite ${input}, an input.\nMove that elsewhere, or give --out another folder.`,
};

const DISAGREEMENTS = {
  grader: "were made with another grader. Use one version of typegrade for all of them.",
  course: "were made with another course. Use the same course and --exercise for all of them.",
  seed: "were made with another seed. Use the same --seed for all of them.",
  split: "come from splits into different numbers of shards. Use the same n in every --shard i/n.",
  class: "were made from another class, or another download of it. Mark them all from the same files.",
};

export const partProblems = {
  absent: (path: string): string =>
    `There is no results.json at ${path}\nGive the --out folder of a run, those of grade --shard, or a folder that holds them.`,
  newer: (name: string, version: number): string =>
    `${name} has format ${version}, from a newer typegrade.\nUpdate typegrade, then try again.`,
  damaged: (name: string, why: string): string =>
    `${name} is damaged, or is not typegrade's results: ${why}.\nCopy it again, or mark that part again.`,
  disagree: (aspect: keyof typeof DISAGREEMENTS, sides: readonly string[]): string =>
    [`Some parts ${DISAGREEMENTS[aspect]}`, ...sides].join("\n  "),
  doubled: (shard: string, one: string, other: string): string =>
    `Part ${shard} is doubled: ${one} and ${other}.\nGive each part only once, not twice.`,
  missing: (shards: readonly string[], count: number): string =>
    `${counted(count, "part is", "parts are")} missing: ${listedBriefly(shards, count)}.\nRun grade with --shard ${shards[0]}, and give merge every part.`,
  wrongSize: (count: number, size: number): string =>
    `The parts hold ${counted(count, "submission")} for a class of ${size}, so one is damaged.\nMark them again.`,
  otherRosters: (one: string, other: string): string =>
    `${one} and ${other} were made with different rosters.\nGive merge the right one with --roster.`,
};

/** What is wrong with a file of results, for `partProblems.damaged`. */
export const damage = {
  notJson: "it is cut short, or is not JSON",
  goesOn: "it goes on after its end",
  altered: "its marks are not the ones that were written",
  tooLarge: (megabytes: number): string => `it is over ${megabytes} MB, and not laid out as grade wrote it`,
  noSuchPart: (index: number, count: number): string => `there is no part ${index}/${count}`,
  wrongField: (field: string): string => `${field} is missing or wrong`,
  wrongSums: (id: string): string => `the marks of ${id} do not add up`,
};

export const gradebookNotes = {
  missing: "Handed in nothing.",
  step(about: readonly (string | undefined)[], what: string, change: string): string {
    const place = about.filter(Boolean).join(", ");
    return `${place && `${place}: `}${what} (${change}).`;
  },
  unmatched: "Matches nobody on the roster.",
  mayHaveSent: (ids: readonly string[]): string => `Could be ${listed(ids, "or")}.`,
  mayBelongTo: (names: readonly string[]): string =>
    names.length > 1
      ? `Could be from ${listed(names, "or")}.`
      : `One of several submissions from ${names[0]}.`,
};

export const outputs = {
  results: "every check of every submission",
  gradebook: "a row for each student",
  report: "open this first: marks, common failures, look-alikes",
  feedback: (showHidden: boolean): string =>
    showHidden ? "a page for each student, with hidden checks in full" : "a page to send to each student",
  earlier: "the results that this run replaced",
};

export const table = {
  student: "student",
  exercise: "exercise",
  total: "total",
  mean: "mean",
  started: " started",
  fullMarks: " full marks",
  notGraded: "not graded",
  excused: "excused",
  changed: "*",
  totals: (count: number): string => `Totals of ${counted(count, "graded submission")}`,
  key(folders: readonly string[], anyChanged: boolean): string {
    const star = anyChanged ? " A total with * follows a decision or the deadline." : "";
    return `${folders.join(", ")}. A dash is not started, and counts 0.${star}`;
  },
};

export const summary = {
  unchanged: (count: number, all: number): string =>
    `${count} of ${counted(all, "submission")} unchanged since the last run, ${all - count} read afresh.`,
  part: (index: number, count: number): string =>
    `This is part ${index} of ${count}. Give all the parts' folders to merge, which writes the reports.`,
  written: (folder: string): string => `Written to ${folder}`,
  restAfterMerge: "The report that merge writes has the whole list.",
  loose: (names: readonly string[]): string =>
    `${names.length} handed in loose files, and gradebook.csv says what each was marked as: ${listedBriefly(names)}`,
};
