import { counted, listed } from "./phrases.js";

// The words of the course's web page. Verdicts and hints are in the terminal's own words.

export const pageTitle = (exercise: string, course: string): string => `${exercise} · ${course}`;

export const AREAS = {
  lesson: "Lesson",
  code: "Code",
  results: "Results",
  exercises: "Exercises",
  files: "Files",
  sections: "Parts of the lesson",
  views: "What is shown",
};
export const SKIP_TO_EDITOR = "Go to the editor";
export const SKIP_TO_RESULTS = "Go to the results";
export const LESSON_WIDTH = "Width of the lesson";
export const EDITOR_HEIGHT = "Height of the editor";
export const CHOOSE_EXERCISE = "Choose an exercise. Now:";
export const DONE = "done";
export const CLOSE = "Close";
export const CANCEL = "Cancel";
export const UNDO = "Undo";

export const NO_LESSON = "This exercise comes with no lesson. Your teacher has the task.";
export const NO_COMMANDS_HERE = "In this page you need no commands: your work is checked as you type.";

export const TESTS = "Tests";
export const MORE = "More";
export const READ_ONLY = "read-only";
export const GIVEN_FILE = "This file is given to you. You can read it, but not change it.";
export const TEST_FILE = "These are the public tests. You can read them, but not change them.";
export const HOW_TO_LEAVE = "Tab indents. To leave the editor, press Escape and then Tab.";
export const NOTHING_TO_DESCRIBE = "There is no name at the cursor.";
export const editorOf = (path: string): string => `Code of ${path}`;
export const tooLong = (kilobytes: number): string =>
  `That change was not made: a file of more than ${kilobytes} kB cannot be marked.`;

export const NEW_FILE = "New file…";
export const NAME_OF_FILE = "Name of the new file";
export const ADD_FILE = "Add the file";
export const NAME_IS_TAKEN = "There is already a file of that name. Choose another.";
export const badName = (example: string): string =>
  `Use letters, digits, - and _, with an ending, as in ${example}`;
export const deleteFile = (path: string): string => `Delete ${path}`;
export const wasDeleted = (path: string): string => `${path} is deleted.`;
export const RESET = "Reset this exercise";
export const WAS_BROUGHT_BACK = "Your earlier work is back.";

const BEFORE = {
  reset: "before the reset",
  delete: "before a file was deleted",
  zip: "before a zip was loaded",
  "other-tab": "that clashed with another tab",
  "brought-back": "before earlier work came back",
};
export const bringBack = (reason: keyof typeof BEFORE, time: string): string =>
  `Bring back the work ${BEFORE[reason]} (${time})`;

export const KEYS_TITLE = "Keys";
export const KEYS = [
  ["Ctrl+Enter", "Run your file"],
  ["Ctrl+Space", "Complete a name"],
  ["Ctrl+I", "Show the type at the cursor"],
  ["F8", "Go to the compiler's next error"],
  ["Ctrl+/", "Comment lines out, or in"],
  ["Ctrl+F", "Find and replace"],
  ["Ctrl+Z", "Undo"],
  ["Escape, then Tab", "Leave the editor"],
] as const;
export const KEYS_ON_A_MAC = "On a Mac, press Cmd in place of Ctrl, except with Space.";

export const CHECKS = "Checks";
export const OUTPUT = "Output";
export const RUN = "Run";
export const HINT = "Hint";
export const NEXT_HINT = "Next hint";
export const LAST_HINT = "That is the last hint. The lesson has more.";
export const LOADING = "Loading the compiler. Start on the lesson meanwhile.";
export const NOT_RUN_YET = "Press Run to run your file and see what it prints.";
export const EVERY_CHECK = "All the checks";
export const STATUSES = { passed: "passes", failed: "fails", timeout: "fails", skipped: "is waiting" };
export const firstSteps = (entry: string): string[] => [
  "Read the lesson.",
  `Write your answer in ${entry}.`,
  "It is checked as you type, and what to try next is shown here.",
];
export const checksPassing = (passed: number, all: number): string => `${passed} of ${all} checks pass`;
export const goOnTo = (exercise: string): string => `Go on to ${exercise}`;
export const HOW_TO_HAND_IN = "To hand in your work, download it and give your teacher the zip.";

export const TRY_AGAIN = "Try again";
export const GRADER_FAILED = "typegrade itself failed. This is not a mark.";
export const PAGE_CRASHED =
  "The page stopped while it was checking your work, so it has not tried again. Your work is safe. Look for a type or a loop that grows without end.";
export const RUNNER_DID_NOT_START = "it did not start";
export const didNotLoad = (address: string): string =>
  `${address} could not be loaded. Check your connection, or that you have the site's whole folder.`;
export const notInBrowser = (member: string, module: string): string =>
  `${member} from "node:${module}" does not work in a browser. Your mark will come from Node, where it may.`;

export const SAVED = "Saved in this browser";
export const NOT_SAVED = "Not saved";
export const SAVING_PROBLEMS = {
  refused:
    "This browser does not let the page save your work. Download it before you leave, and load the zip when you come back.",
  full: "This browser's storage is full, so your latest changes are not saved. Download your work before you leave.",
  newer:
    "Your work was saved by a newer version of this site, so changes made here are not saved. Download them, and load the page again.",
};
export const WAS_DAMAGED = "Some saved work could not be read. If you have a zip of it, load that.";

export const DOWNLOAD = "Download my work";
export const LOAD = "Load a zip";
export const wasDownloaded = (name: string): string =>
  `Your work is in ${name}. Hand that in as it is, or load it on another machine.`;
export const wasLoaded = (folders: readonly string[]): string =>
  `Loaded your work on ${folders.length > 3 ? counted(folders.length, "exercise") : listed(folders)}.`;
export const NOTHING_NEW_IN_ZIP = "The zip holds no work that is not here already, so nothing was changed.";

const refusal = (why: string): string => `Nothing was loaded. ${why}`;
export const notAZip = (name: string): string =>
  refusal(`${name} is not a zip, or is damaged. Choose the file that "${DOWNLOAD}" gave you.`);
export const noWorkInZip = (name: string, example: string): string =>
  refusal(`${name} holds none of this course's exercises. It should have a file such as ${example}.`);
export const tooLarge = (name: string, kilobytes: number): string =>
  refusal(`${name} is larger than ${kilobytes} kB, which is too large to be marked.`);
export const tooManyFiles = (folder: string, most: number): string =>
  refusal(`${folder} has more than ${most} files, which is too many to be marked.`);
export const twoCopies = (first: string, second: string): string =>
  refusal(`The zip holds both ${first} and ${second}. Make a zip with only one of them.`);
