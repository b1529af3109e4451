import type { Exercise } from "../model/course.js";
import { sourceFolderOf } from "../model/course.js";
import type { ExerciseResult } from "../model/exercise-result.js";
import { markdownText } from "./autograde.js";
import { counted, listed } from "./phrases.js";

const NOTHING_WRITTEN = "Nothing was written.";
const PNPM = "npx --yes pnpm@10";
const PNPM_ON_WINDOWS = "npx.cmd --yes pnpm@10";

export const SECRET_IS_NEEDED =
  "A rubric imports this file or lists it as given, so students would get it. Move what the rubric needs out of hidden/ and solutions/.";

export const importFromOutside = (specifier: string): string =>
  `It imports "${specifier}", which is not part of the course and cannot be copied with it. Move that file below exercises/.`;

export const importFromHidden = (specifier: string): string =>
  `This public test imports "${specifier}", which students do not get. Move what it needs into tests/.`;

export const stubsEarnPoints = (exercises: readonly ExerciseResult[]): string =>
  [
    "These stubs have been worked on, so students would be given part of the answer:",
    ...exercises.map(({ folder, score }) => `  exercises/${folder} earns ${counted(score, "point")}`),
    `${NOTHING_WRITTEN} Keep a copy of that work, put the stubs back (reset does it), and try again.`,
  ].join("\n");

export const leaksFound = (leaks: readonly { path: string; secret: string }[]): string =>
  [
    "Students would be given what they must not see:",
    ...leaks.map(({ path, secret }) => `  ${path} holds most of ${secret}`),
    `${NOTHING_WRITTEN} Take that text out. If it is meant to be there, add --allow ${leaks[0]?.path}`,
  ].join("\n");

export const copyDoesNotLoad = (problem: string): string =>
  `A rubric does not load away from the course. Only the .ts files that it imports are copied with it.\n${problem}\n${NOTHING_WRITTEN}`;

export const notAFolder = (path: string): string => `${path} is a file. Name a new or empty folder.`;

export const cannotWrite = (path: string, problem: string): string =>
  `${path} could not be written (${problem}). Name a place that you can write to.`;

export const insideTheCourse = (path: string): string =>
  `${path} is among the course's own exercises or solutions. Name a folder outside them.`;

export const holdsOtherWork = (folder: string, paths: readonly string[]): string =>
  `${folder} holds other work: ${some(paths)}.\n${NOTHING_WRITTEN} Name a new or empty folder.`;

export const leftOut = (paths: readonly string[]): string =>
  `Left out, since no lesson links to them: ${some(paths)}.`;

export const stubHasChanged = (folder: string): string =>
  `The stub in exercises/${folder} differs from its copy in .stubs/. Look at it before you publish.`;

export const exercisesChanged = (added: readonly string[], removed: readonly string[]): string[] => [
  ...(added.length > 0 ? [`Added: ${listed(added)}.`] : []),
  ...(removed.length > 0
    ? [`Removed: ${listed(removed)}. To keep an exercise, give it an --exercise too.`]
    : []),
];

export const notIncluded = (folders: readonly string[]): string =>
  `It keeps the exercises that it had, and leaves out ${counted(folders.length, "other")}. To change that, use --exercise or --all.`;

export const exercisesAreGone = (folder: string, gone: readonly string[]): string =>
  `${folder} has ${listed(gone)}, which this course does not.\n${NOTHING_WRITTEN} Check --course, or choose the exercises afresh with --exercise or --all.`;

export const handoutWritten = (
  folder: string,
  count: number,
  notes: readonly string[],
  grade: string,
): string[] => [
  `The handout is in ${folder}, with ${counted(count, "exercise")}.`,
  "Checked: every stub earns 0, and it holds no solution and no hidden test.",
  ...notes,
  "",
  "Commit all of it to a new repository, and make that your template.",
  `Students run: ${PNPM} test`,
  `Or, on Windows: ${PNPM_ON_WINDOWS} test`,
  `With their work in a folder called submissions, you mark it with: ${grade}`,
];

function some(paths: readonly string[]): string {
  const more = paths.length - 5;
  return listed(more > 0 ? [...paths.slice(0, 5), `${more} more`] : paths);
}

export function handoutReadme(title: string, exercises: readonly Exercise[], hasCi: boolean): string {
  const name = exercises[0]?.id;
  const rows = exercises.map(({ folder, title: subject, entry }) => {
    const work = sourceFolderOf(entry) === "." ? entry : `${sourceFolderOf(entry)}/`;
    return `| [${markdownText(folder)}](<exercises/${folder}>) | ${markdownText(subject)} | \`${work}\` |`;
  });
  const hasHidden = exercises.some(
    ({ checks, withheld }) => withheld.length > 0 || checks.some(({ hidden }) => hidden),
  );
  const marks = [
    "Only your own source files count. Changing the tests or the settings does not change your mark.",
    hasHidden && "Your teacher also runs hidden checks, on the same requirements with other values.",
    hasCi && "Each push is checked too. That score is feedback; your mark comes from your teacher's run.",
  ];
  return `# ${markdownText(title)}

You need only [Node](https://nodejs.org) 20.19 or later (not 21). Open a terminal in this folder, run this, and do
what it says. The first run takes a little longer, as it installs what your editor needs.

\`\`\`sh
${PNPM} test
\`\`\`

On Windows, type \`npx.cmd\` wherever this page says \`npx\`.

| command | what it does |
|---|---|
| \`${PNPM} test ${name}\` | checks one exercise |
| \`${PNPM} watch\` | checks again each time you save |
| \`${PNPM} hint\` | gives a hint for what you are stuck on |
| \`${PNPM} start ${name}\` | runs your own file, and shows what it prints |
| \`${PNPM} reset ${name}\` | starts an exercise again |
| \`${PNPM} reset --tests\` | puts back tests that were changed or deleted |

If you have pnpm, \`pnpm test\` does the same. With no network, or in a folder on a network drive, run
\`node grader/bin/typegrade.js test\`.

## Exercises

Each folder has its lesson in \`README.md\`.

| exercise | subject | you edit |
|---|---|---|
${rows.join("\n")}

## Your mark

${marks.filter(Boolean).join("\n")}
`;
}
