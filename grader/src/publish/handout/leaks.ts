import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Exercise, isHiddenFile } from "../../model/course.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import { type FileSet, pathsBelow } from "./file-set.js";

/** Text is compared as runs of this many words, so that layout, quotes and comment marks do not count. */
const RUN = 5;
/** A file with this share of a secret's runs holds it. Hidden tests resemble public ones by nature. */
const SHARE = { solution: 0.6, hidden: 0.95 };
/** Fewer runs than this can match by chance. */
const LEAST_RUNS = 4;

export interface Secret {
  /** From the course's root. */
  path: string;
  runs: string[];
  share: number;
}

/** The files that hold one of the secrets, whatever they are called. */
export function findLeaks(files: FileSet, secrets: readonly Secret[]): { path: string; secret: string }[] {
  const telling = secrets.filter(({ runs }) => runs.length >= LEAST_RUNS);
  return [...files].flatMap(([path, content]) => {
    const text = Buffer.from(content).toString();
    // With comments, to find code that is commented out; without, to find code that they break up.
    const present = new Set([...runsOf(text), ...runsOf(codeOf(text))]);
    const held = telling.find(
      ({ runs, share }) => runs.filter((run) => present.has(run)).length >= share * runs.length,
    );
    return held ? [{ path, secret: held.path }] : [];
  });
}

/** What the reference and the alternatives add to the stub and the given files. */
export function solutionsOf(exercise: Exercise, courseRoot: string): Secret[] {
  const { folder, directory, given } = exercise;
  const stub = [...readAnswerFiles(directory, exercise).values(), ...given.values()];
  const known = new Set(stub.flatMap((text) => runsOf(codeOf(text))));
  const base = `solutions/${folder}`;
  const alternatives = pathsBelow(join(courseRoot, base, "alternatives"))
    .filter((path) => path.includes("/"))
    .map((path) => `${base}/alternatives/${path.split("/")[0]}`);
  return [base, ...new Set(alternatives)]
    .filter((answer) => existsSync(join(courseRoot, answer)))
    .map((answer) => {
      const texts = [...readAnswerFiles(join(courseRoot, answer), exercise).values()];
      const runs = new Set(texts.flatMap((text) => runsOf(codeOf(text))));
      return { path: answer, runs: [...runs].filter((run) => !known.has(run)), share: SHARE.solution };
    });
}

/** A hidden helper that is a copy of a public one is no secret. */
export function hiddenTestsOf({ folder, testFiles }: Exercise): Secret[] {
  const isCopiedHelper = (path: string, text: string): boolean =>
    !/\.test(-d)?\.ts$/.test(path) &&
    ["tests/", ""].some((folder) => testFiles.get(path.replace("hidden/", folder)) === text);
  return [...testFiles]
    .filter(([path, text]) => isHiddenFile(path) && !isCopiedHelper(path, text))
    .map(([path, text]) => ({
      path: `exercises/${folder}/${path}`,
      runs: [...new Set(runsOf(codeOf(text)))],
      share: SHARE.hidden,
    }));
}

/** Less imports and comments, but for the titles of type tests. */
function codeOf(text: string): string {
  return text.replace(/\/\*[\s\S]*?\*\/|(?<!:)\/\/(?! check:).*|^import\b[^"']*["'].*/gm, "");
}

function runsOf(text: string): string[] {
  const words = text.match(/[\p{L}\p{N}_$]+/gu) ?? [];
  return words.slice(RUN - 1).map((_, index) => words.slice(index, index + RUN).join(" "));
}
