import type { LoadedExercise } from "../../engine/rubric/check.js";
import { toCommonJs } from "../../host/course/run-course-file.js";
import { readRecord } from "../../host/handout/record.js";
import type { Exercise } from "../../model/course.js";
import { InputError } from "../../model/errors.js";
import { SITE_PAGE, type SiteExercise } from "../../model/site.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import * as say from "../../wording/site.js";
import { courseFiles, lessonFiles, rubricFiles } from "../handout/course-files.js";
import type { FileSet } from "../handout/file-set.js";
import { refuseBrokenCopy, refuseSecrets, type Selection } from "../handout/safeguards.js";
import { writeFolder } from "../handout/write-folder.js";
import { ensureBuilt } from "./built-files.js";
import { obstacleTo } from "./obstacles.js";
import { siteFiles } from "./site-files.js";

const PICTURE_FROM_ELSEWHERE = /(!\[[^\]]*\]\(<?|<img[^>]+src=["'])(https?:)?\/\//i;

export interface WrittenSite {
  exercises: readonly Exercise[];
  /** On what the teacher may not expect. */
  notes: string[];
}

/** Writes nothing unless a handout's safeguards hold. An exercise that cannot run in a browser is left out. */
export async function writeSite(folder: string, selection: Selection): Promise<WrittenSite> {
  const { course } = selection;
  const earlier = readRecord(folder);
  if (earlier && !(SITE_PAGE in earlier.files)) throw new InputError(say.holdsHandout(folder));
  ensureBuilt();

  const notes: string[] = [];
  const exercises = selection.exercises.filter((exercise) => {
    const obstacle = obstacleTo(exercise, course.root);
    if (obstacle) notes.push(say.leftOut(exercise.folder, obstacle));
    return !obstacle;
  });
  if (exercises.length === 0) throw new InputError(say.nothingCanRun(notes));

  // All that the site says of the course comes from these files, so it is these that are searched.
  const lessons: FileSet = new Map(exercises.flatMap((exercise) => [...lessonFiles(exercise)]));
  const teaching: FileSet = new Map([...lessons, ...courseFiles(course, exercises, false)]);
  await refuseSecrets(teaching, { ...selection, exercises }, false);
  const published = refuseBrokenCopy(teaching, exercises).map((copy, index) =>
    siteExercise(copy, exercises[index] as Exercise, course.root, lessons),
  );
  writeFolder(folder, new Map([...lessons, ...siteFiles(course, published)]));

  const withOutsidePictures = published.filter(({ lesson }) => PICTURE_FROM_ELSEWHERE.test(lesson));
  notes.push(...withOutsidePictures.map(({ exercise }) => say.pictureFromElsewhere(exercise.folder)));
  return { exercises, notes };
}

function siteExercise(
  copy: LoadedExercise,
  original: Exercise,
  root: string,
  lessons: FileSet,
): SiteExercise {
  const { rules: _rules, ...exercise } = copy;
  const { folder, given } = exercise;
  const rubric = [...rubricFiles(root, folder)].map(
    ([path, text]) => [path, toCommonJs(path, text)] as const,
  );
  const stub = [...readAnswerFiles(original.directory, original)].filter(([path]) => !given.has(path));
  const readme = `exercises/${folder}/readme.md`.toLowerCase();
  const [, lesson = ""] = [...lessons].find(([path]) => path.toLowerCase() === readme) ?? [];
  return {
    exercise: { ...exercise, directory: `exercises/${folder}` },
    rubric: new Map(rubric),
    stub: new Map(stub),
    lesson: String(lesson),
  };
}
