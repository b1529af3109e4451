import { counted } from "./phrases.js";

/** For failures that the rubric has little or nothing to say about. They hold for any exercise. */
export const GENERAL_HINTS = {
  syntax: [
    "Your code cannot run until the file can be read. The slip is often a little before the line shown.",
    "Look for a bracket or a quote that is opened and never closed, or a missing comma. Your editor underlines the place.",
    "A method has no `function` and no `=>`: class Cheese { getPrice(): number { return 4; } }",
  ],
  mend: ["Make the change that is shown above, save, and check again."],
  missing: [
    "Your file was not found, or could not be read. The message says where it was looked for.",
    "If you moved or renamed it, put it back. To start afresh, the reset command brings the stub back.",
  ],
  naming: [
    "The checks find your work by its name, so each name must be the task's own, letter for letter.",
    "See where it stands, too. An export is at the top level of the file, and a member between its class's braces.",
    "The parts go in this order: export class Cheese implements IPriced { getPrice(): number { ... } }",
  ],
  endless: [
    "Something never finishes. For each loop, ask what changes each time round to bring it to an end.",
    "A function or getter that calls itself needs a case that does not, and each promise has to be settled.",
    "A counter has to move towards its limit: for (let day = 0; day < 7; day += 1) { ... }",
  ],
  structure: [
    "This check reads how your code is declared, and does not run it. Find its title's names in the task.",
    "Compare each name with the task letter by letter, and see that it has `export` in front.",
    "The parts go in this order: export class Cheese implements IPriced { getPrice(): number { ... } }",
  ],
  types: [
    "This check is about what your types promise, and not about what your code does.",
    "Hover over the name in your editor, and compare each parameter and the result with the task.",
    "A type goes after a colon: readonly grams: number; label?: string; weigh(scale: IScale): number",
  ],
  behaviour: [
    "This check runs your code. Work the failing test through by hand, and see where your code parts from it.",
    "Read the task's words on this case again. Should it return a value, change something, or throw?",
    'Add console.log("here", value) to your code. What it prints is shown with the failure.',
  ],
  hidden: [
    "This check asks for the same things as the public ones, with other values. Does your code rely on the examples?",
    "Go through the task a sentence at a time, and try the edges: none, one, the same twice, the very large.",
  ],
} as const;

export const hintLabel = (step: number, total: number): string => `Hint ${step} of ${total}: `;
export const askAgain = (command: string): string => `For a step further, run it again: ${command}`;
export const PRESS_AGAIN = "Press h again for a step further.";
export const lastHint = (lesson: string): string => `That is the last hint. The lesson is in ${lesson}`;
export const noHintNeeded = (what: string): string => `Every check of ${what} passes, so you need no hint.`;

export const whichToReset = (example: string): string =>
  `Say which exercise to start again, as in: ${example}`;
export const alreadyStub = (folder: string): string => `${folder} is already as it was at the start.`;
export const wasReset = (folder: string): string => `${folder} is back as it was at the start.`;
export const keptIn = (backup: string): string => `Your work is kept in ${backup}`;
export const noKeptStub = (folder: string, command: string): string =>
  `The course has no copy of the stub in .stubs/${folder}, so nothing was changed.\nIf you deleted that folder, put it back. If the course is yours, make the copy with: ${command}`;
export const backupFailed = (problem: string): string =>
  `Your work could not be backed up, so nothing was changed.\n${problem}\nMake sure that you can write to .typegrade/, and try again.`;
export const resetFailed = (problem: string, backup: string | undefined): string =>
  `The stub could not be put back. See that the file is closed and can be written.\n${problem}${backup ? `\n${keptIn(backup)}` : ""}`;

export const running = (file: string): string => `Running ${file}`;
export const PRINTED_NOTHING =
  "It ran, and printed nothing. To try your code, call it at the end of the file inside console.log(…).";
export const OUTPUT_IS_CUT = "… It printed more than is shown here.";
export const DID_NOT_REACH_ITS_END = "Your file did not run to its end";

export const INSTALLING = "Installing the packages for your editor. This happens once…";
export const installFailed = (command: string): string =>
  `They could not be installed. Your work is checked anyway, since that needs none of them.\nTo see why, or to try again, run: ${command}`;

export const STARTING = "Looking at your work…";
export const CHECKING = "Checking…";
export const WATCHING = "Watching for changes.";
export const SAVE_TO_CHECK = "Save, and it is checked here.";
export const GRADER_FAILED = "typegrade itself failed. This is not a mark. Press r to try again.";
export const GRADER_WAS_UPDATED = "The grader has been updated. Press q, and start watch again.";
export const CHOOSE = "Choose an exercise";
export const KEYS = {
  exercise: { h: "hint", l: "list", r: "recheck", x: "run", n: "next", q: "quit" },
  list: { "↑↓": "move", Enter: "open", l: "back", q: "quit" },
} as const;

export const checked = (folder: string, score: number, most: number, isPublicOnly: boolean): string =>
  `Checked ${folder}: ${score}/${most}${isPublicOnly ? " public points" : ""}.`;
export const notChecked = (folder: string): string => `Could not check ${folder}.`;
export const doneSoFar = (done: number, all: number): string => `${done} of ${counted(all, "exercise")} done`;
export const offerNext = (folder: string): string =>
  `Press n to go on to ${folder}, or stay and try things out.`;
export const COURSE_DONE = "That was the last one: you have finished the course!";
export const linesOutOfView = (above: number, below: number): string =>
  below > 0 ? `↓ ${counted(below, "more line")}: press the down arrow` : `↑ ${counted(above, "line")} above`;
export const goodbye = (progress: string, command: string): string =>
  `${progress}. To carry on, run: ${command}`;
