import { posix } from "node:path";
import { isCodeFile } from "../../model/code-files.js";
import { editableFiles } from "../../model/course.js";
import { type ExercisePlace, type OtherVersion, reasonOf, type Submission } from "../../model/submission.js";
import type { TextFiles } from "../../model/text-files.js";
import { hashOf } from "../../system/hash.js";
import { type KnownExercises, ownSource, WHOLE_ANSWER, wordsOf } from "../known-exercises.js";
import { LIMITS } from "../limits.js";
import { below, isSameName } from "../tree/tree.js";
import type { Candidate } from "./in-place.js";
import type { Claim } from "./loose.js";
import { couldHoldAnswer } from "./recognise.js";
import { inOrder, isSourceName, textIfReadable } from "./sources.js";

/** As Notepad, an editor's backup or a merge tool names one: `index.ts.txt`, `index.ts.orig`. */
const RENAMED_SOURCE = /\.ts\.(?!map$)\w+$/i;

/** Answers with the same hash are one answer, whatever data lies beside each. */
export function hashOfOwn(files: TextFiles, exercise: ExercisePlace): string {
  return hashOf(ownSource(files, exercise));
}

/** Without stubs, repeats, and those that are the marked answer or a part of it. The likeliest come first. */
export function newVersions(
  versions: readonly OtherVersion[],
  answers: Submission["answers"],
  known: KnownExercises,
): OtherVersion[] {
  const seen = new Set<string>();
  const likeliestFirst = versions.toSorted(
    (a, b) => Number(a.mattersOnlyIfBetter) - Number(b.mattersOnlyIfBetter),
  );
  return likeliestFirst.filter(({ exercise: folder, files }) => {
    const exercise = known.marked.find((each) => each.folder === folder) as ExercisePlace;
    const marked = answers.get(folder)?.files;
    const isMarked = ownSource(files, exercise).every(([path, text]) => marked?.get(path) === text);
    const key = `${folder}/${hashOfOwn(files, exercise)}`;
    const isNew = !seen.has(key) && !isMarked && !known.isUntouched(files, exercise);
    seen.add(key);
    return isNew;
  });
}

/** A loose file as another version, if it declares something that is asked for and can be read. */
export function versionOfClaim(
  claim: Claim & { isAside: boolean },
  exercise: ExercisePlace,
  known: KnownExercises,
): OtherVersion[] {
  try {
    const { path, files } = claim.asAnswerTo(exercise);
    const share = known.shareDeclared([...files.values()], exercise);
    const mattersOnlyIfBetter = claim.isAside || share < WHOLE_ANSWER;
    return share > 0 ? [{ exercise: exercise.folder, path, files, mattersOnlyIfBetter }] : [];
  } catch (error) {
    reasonOf(error);
    return [];
  }
}

/** The answer as it would be with a file that nothing imports, such as `index (1).ts`, in its original's place. */
export async function versionsAmongSpareFiles(
  answer: Candidate,
  exercise: ExercisePlace,
  known: KnownExercises,
): Promise<OtherVersion[]> {
  const { entry, folder, project } = exercise;
  const isSource = project ? isCodeFile : isSourceName;
  const inUse = await filesInUse(answer.files, exercise, known.stubOf(exercise), isSource);
  const spare = [...answer.files].filter(([path]) => isSource(path) && !inUse.includes(path));

  return [...spare, ...(await renamedSources(answer))].flatMap(([path, text]): OtherVersion[] => {
    const declaresAnswer = known.shareDeclared([text], exercise) > 0;
    const namesake = originalOf(path, inUse);
    const original = namesake ?? (declaresAnswer && couldHoldAnswer(path) ? entry : undefined);
    if (!original || /\.d\.ts$/i.test(path)) return [];
    const files = new Map([...answer.files].filter(([each]) => each !== path && !isSameName(each, original)));
    return [
      {
        exercise: folder,
        path: shownPath(answer, path, exercise),
        files: inOrder(files.set(original, text)),
        mattersOnlyIfBetter: !(namesake && declaresAnswer && isSource(path)),
      },
    ];
  });
}

/** Where a file of an answer in its place lies, as a teacher would look for it. */
export function shownPath({ path }: Candidate, file: string, { entry, project }: ExercisePlace): string {
  return below(path, entry.includes("/") && !project ? file.slice(file.indexOf("/") + 1) : file);
}

/** The files that students write, the stub's files, and what they import. */
async function filesInUse(
  files: TextFiles,
  exercise: ExercisePlace,
  stub: TextFiles,
  isSource: (path: string) => boolean,
): Promise<string[]> {
  const paths = [...files.keys()];
  const starts = [...editableFiles(exercise), ...stub.keys()].map(
    (start) => paths.find((each) => isSameName(each, start)) ?? start,
  );
  // Most answers have no further file, and are spared loading the compiler.
  if (paths.filter(isSource).every((path) => starts.includes(path))) return starts;
  const { reachAmong } = await import("../../engine/answer/imports.js");
  const reachedFrom = reachAmong(paths, files);
  return starts.flatMap((start) => [...reachedFrom(start)]);
}

/** The file in use whose name this one's holds, as `Copy of index.ts` holds `index`. The longest wins. */
function originalOf(path: string, inUse: readonly string[]): string | undefined {
  const wordsIn = (each: string): string => wordsOf(posix.basename(each).replace(/\.[cm]?[jt]sx?\b.*$/i, ""));
  const isTest = (each: string): boolean => /\b(test|spec)\b/.test(wordsIn(each));
  return inUse
    .filter((each) => wordsIn(path).includes(wordsIn(each)) && isTest(each) === isTest(path))
    .sort((a, b) => wordsIn(b).length - wordsIn(a).length)[0];
}

async function renamedSources({ otherSources = new Map() }: Candidate): Promise<[string, string][]> {
  const renamed = [...otherSources].filter(
    ([path, { size }]) => RENAMED_SOURCE.test(path) && size <= LIMITS.fileBytes,
  );
  const texts: [string, string][] = [];
  for (const [path, file] of renamed.slice(0, LIMITS.otherVersions)) {
    const text = await textIfReadable(file);
    if (text !== undefined) texts.push([path, text]);
  }
  return texts;
}
