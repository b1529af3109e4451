import type { DecisionCells } from "../model/decision-row.js";
import { counted } from "./phrases.js";

export const terminal = {
  serving: (address: string, decisions: string): string[] => [
    "Open this address in a browser on this computer. Keep it to yourself.",
    "",
    `  ${address}`,
    "",
    `Each change is saved in ${decisions} at once. Press Ctrl-C when you have finished.`,
  ],
  upToDate: (folder: string): string => `The files in ${folder} are up to date.`,
  notUpToDate: (trouble: string, command: string): string =>
    `The gradebook, upload file and feedback may not hold your last changes.\n${trouble}\nThen run: ${command}`,
  noResults: (path: string): string =>
    `There are no results at ${path}\nRun grade first, or give review the folder that you gave to --out.`,
  notAFolder: (path: string, command: string): string =>
    `review needs a folder of results, and ${path} is a file.\nMake one from it first: ${command}`,
  noSuchPort: (highest: number): string => `--port must be at most ${highest}.`,
};

export const serverProblems = {
  forbidden: "Open the whole address that typegrade review printed.",
  notFound: "There is nothing at this address.",
  badRequest: "That is not a request that the page makes.",
  cannotListen: (port: number, code: string): string =>
    `Port ${port} cannot be used (${code === "EADDRINUSE" ? "another program has it" : code}).\nGive --port another, or leave it out.`,
};

export const refusals = {
  rowChanged: "That row has been changed in another program meanwhile, so it was left as it is.",
  nothingToUndo: "There is nothing to undo.",
  markedAgain: "The class has been marked again. Look at the new results, and then decide.",
  cannotName:
    "No name fits only them. Say whose the work is first, or give the roster an id for each student.",
};

export const TITLE = "Review";
export const bar = {
  overview: "Class",
  queue: "Queue",
  groups: "Groups",
  decisions: "Decisions",
  undo: "Undo",
  keys: "Keys",
  mean: (percent: string): string => `Mean ${percent}`,
  saving: "Saving…",
  saved: "Saved in decisions.csv",
  undone: "Undone",
  writing: "Updating the gradebook and feedback…",
  upToDate: "All files are up to date",
  stopped: "review has stopped, so nothing can be saved. Run it again, and open the new address.",
  notSaved: (why: string): string => `Not saved. ${why}`,
  lost: (count: number): string =>
    `Another program has changed or removed ${counted(count, "row")} that you made here. A spreadsheet does so if it had the file open before.`,
  restore: "Put back",
  letGo: "Leave it so",
  dismiss: "Close",
};

export const queue = {
  start: (count: number): string => `Work through ${count === 1 ? "it" : `all ${count}`}`,
  progress: (done: number, all: number): string => `${done} of ${all} dealt with`,
  check: "Looked at, next",
  writesForYou: "What you save here goes into decisions.csv.",
  next: "Next open doubt",
  reopen: "Open it again",
  removeRow: (line: number): string => `Remove line ${line}`,
  checked: (heading: string, who: string): string =>
    `Looked at: ${[heading, who].filter(Boolean).join(", ")}`,
};

export const groups = {
  heading: "Failed in the same way",
  about: "The same check, with the same message. One comment or adjustment serves the whole group.",
  none: "No two students failed in the same way.",
  more: (count: number): string => counted(count, "more group"),
  size: (count: number): string => counted(count, "student"),
  decided: "decided",
  chosen: (count: number, all: number): string => `${count} of ${all} chosen`,
  include: (name: string): string => `Include ${name}`,
  these: (count: number): string => (count === 1 ? "The 1 chosen student" : `The ${count} chosen students`),
  others: (count: number): string => `${count} failed this way`,
};

export const panel = {
  heading: "Your decision",
  who: "For",
  wholeClass: "The whole class",
  wholeGroup: (name: string): string => `The group: ${name}`,
  only: (name: string): string => `Only ${name}`,
  allOfThese: (count: number): string => `All ${count} of these`,
  about: "About",
  whole: "The whole submission",
  wholeExercise: (folder: string): string => `All of ${folder}`,
  set: "Set the mark",
  add: "Add points",
  outOf: (maxScore: number): string => `0 to ${maxScore}`,
  addExample: "2 or -2",
  comment: "Comment",
  seen: "the student sees it",
  reason: "Reason",
  unseen: "only you see it",
  save: "Save",
  cancel: "Cancel",
  excuse: "Excuse",
  empty: "Give a mark, points or a comment first.",
  nobody: "Choose a student first.",
  extension: "Give an extension",
  newDeadline: (zone: string): string => `Due, in ${zone}`,
  whose: "Say whose work this is",
  which: "Say which work is theirs",
  choose: "Choose…",
  likely: "Likeliest",
  withoutWork: "Without work",
  withWork: "With other work",
  again: "Use again",
  made: "Decided so far",
  remove: "Remove",
  givePoints: "Give the points",
  adjust: "Comment or adjust",
  drop: "Drop for the class",
  atLine: "Comment at line",
};

export const decisionList = {
  heading: "Decisions",
  about: "The rows of decisions.csv. You can edit that file in a spreadsheet too, and this page follows.",
  none: "Nothing has been decided yet.",
  forClass: "Decide for the whole class",
  aboutClass:
    "A mark or points go to everyone who has graded work. To drop a check, choose it and press Excuse.",
  showAll: (count: number): string => `Show all ${count}`,
};

/** What a row decides, in a few words. */
export function effectOf({
  Set: set,
  Add: add,
  Due: due,
  Submission: work,
  Exercise: exercise,
  Check: check,
}: DecisionCells): string {
  const excused = exercise || check ? "Left out" : "Excused";
  const effects = [
    set && (/^ex/i.test(set) ? excused : `Set to ${set}`),
    add && (/^[\d.,]/.test(add) ? `+${add}` : add.replace("-", "−")),
    due && `Due ${due.replace(/(\d)T/, "$1 ")}`,
    work && `Handed in ${work}`,
  ];
  return effects.filter(Boolean).join(", ");
}

export const KEYS_HEADING = "Keys";
export const KEYS: [keys: string, does: string][] = [
  ["j k", "next, previous"],
  ["x", "I have looked at this doubt: go to the next"],
  ["q g", "open the queue, the largest group"],
  ["s a c", "set the mark, add points, comment"],
  ["l", "comment at the marked line (Alt+↑ and Alt+↓ move it)"],
  ["w e", "say whose it is, give an extension"],
  ["1–9", "use a decision again, or take it back"],
  ["Enter", "save (Ctrl+Enter in a comment)"],
  ["u", "undo"],
  ["Esc", "leave a field, or go back to the class"],
  ["?", "this list"],
];
