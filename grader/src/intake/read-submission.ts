import { realpathSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { ExerciseName } from "../model/course.js";
import type { Notice } from "../model/notice.js";
import {
  type ExercisePlace,
  type HandedIn,
  NothingFound,
  reasonOf,
  type Submission,
  Unmarkable,
} from "../model/submission.js";
import * as say from "../wording/intake.js";
import { type Candidate, holdsSource, readInPlace } from "./answers/in-place.js";
import { notSourceNotices } from "./answers/not-source.js";
import { linkNotice } from "./answers/sources.js";
import { KnownExercises } from "./known-exercises.js";
import { itemOnDisk } from "./tree/disk.js";
import { type Folder, folderOf, isFolder, itemsAt } from "./tree/tree.js";

/**
 * A student's own work. `root` is the folder that holds the exercises' folders. Work that is in its place there
 * wins over any copy, so the course around it is searched only for exercises that are untouched or missing.
 */
export async function readSubmission(
  id: string,
  root: string,
  exercises: readonly ExercisePlace[],
  inCourse: readonly ExerciseName[] = exercises,
): Promise<Submission> {
  const known = new KnownExercises(exercises, inCourse, true);
  const item = itemOnDisk(root, basename(root));
  const top = folderOf("", item && isFolder(item) ? item.list() : []);
  const answers = new Map<string, HandedIn>();
  const notices = item?.kind === "link" ? [linkNotice(item.name)] : [];
  const notDone: ExercisePlace[] = [];

  for (const exercise of exercises) {
    const answer = await answerInPlace(top, exercise, notices);
    if (answer) {
      answers.set(exercise.folder, { files: answer.files });
      notices.push(...answer.notices, ...notSourceNotices(answer.files, exercise, known.stubOf(exercise)));
    }
    if (!answer || known.isUntouched(answer.files, exercise)) notDone.push(exercise);
  }
  if (notDone.length === 0) return { id, answers, notices };

  const elsewhere = await searchCourse(dirname(root), new KnownExercises(notDone, inCourse, true));
  const isNew = ({ message }: Notice): boolean => !notices.some((each) => each.message === message);
  return {
    id,
    answers: new Map([...answers, ...elsewhere.answers]),
    notices: [...notices, ...elsewhere.notices.filter(isNew)],
  };
}

async function answerInPlace(
  top: Folder,
  exercise: ExercisePlace,
  notices: Notice[],
): Promise<Candidate | undefined> {
  const named = itemsAt(top, exercise.folder);
  const homes = named.length > 0 || exercise.keptIn === undefined ? named : itemsAt(top, exercise.keptIn);
  notices.push(...homes.filter(({ kind }) => kind === "link").map(({ name }) => linkNotice(name)));
  const folders = homes.filter(isFolder).filter((folder) => holdsSource(folder, exercise));
  const [first, ...twins] = await Promise.all(
    folders.map((folder) => readInPlace(folder, folder.name, exercise)),
  );
  if (!first) return undefined;
  const rival = twins.find(({ files }) => JSON.stringify([...files]) !== JSON.stringify([...first.files]));
  if (rival) throw new Unmarkable(say.twoCandidates(exercise.folder, [first.path, rival.path]));
  return first;
}

/** As `autograde` and `grade` search it. What would stop them is only a notice here. */
async function searchCourse(
  courseRoot: string,
  known: KnownExercises,
): Promise<Pick<Submission, "answers" | "notices">> {
  const { readWork } = await import("./answers/read-work.js");
  const course = itemOnDisk(realpathSync(courseRoot), "");
  try {
    return await readWork("", course && isFolder(course) ? course : folderOf("", []), known);
  } catch (error) {
    return {
      answers: new Map(),
      notices: error instanceof NothingFound ? [] : [{ message: reasonOf(error) }],
    };
  }
}
