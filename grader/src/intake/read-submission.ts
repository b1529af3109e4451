import { basename } from "node:path";
import { type ExercisePlace, type HandedIn, type Submission, Unmarkable } from "../model/submission.js";
import * as say from "../wording/intake.js";
import { holdsSource, readInPlace } from "./answers/in-place.js";
import { itemOnDisk } from "./tree/disk.js";
import { folderOf, isFolder, itemsAt } from "./tree/tree.js";

/** A student's own work. `root` is the folder that holds the exercises' folders, and nothing is searched for. */
export async function readSubmission(
  id: string,
  root: string,
  exercises: readonly ExercisePlace[],
): Promise<Submission> {
  const item = itemOnDisk(root, basename(root));
  const top = folderOf("", item && isFolder(item) ? item.list() : []);
  const answers = new Map<string, HandedIn>();
  const notices = item?.kind === "link" ? [say.linkNotFollowed(item.name)] : [];

  for (const exercise of exercises) {
    const named = itemsAt(top, exercise.folder);
    const homes = named.length > 0 || exercise.keptIn === undefined ? named : itemsAt(top, exercise.keptIn);
    notices.push(...homes.filter(({ kind }) => kind === "link").map(({ name }) => say.linkNotFollowed(name)));
    const folders = homes.filter(isFolder).filter((folder) => holdsSource(folder, exercise));
    const [first, ...twins] = await Promise.all(
      folders.map((folder) => readInPlace(folder, folder.name, exercise)),
    );
    if (!first) continue;
    const rival = twins.find(({ files }) => JSON.stringify([...files]) !== JSON.stringify([...first.files]));
    if (rival) throw new Unmarkable(say.twoCandidates(exercise.folder, [first.path, rival.path]));
    answers.set(exercise.folder, { files: first.files });
    notices.push(...first.notices);
  }
  return { id, answers, notices: notices.map((message) => ({ message })) };
}
