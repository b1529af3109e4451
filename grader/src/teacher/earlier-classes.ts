import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { findSubmissions } from "../intake/find-submissions.js";
import { type KnownExercises, ownSource } from "../intake/known-exercises.js";
import { isOwnOutput } from "../intake/members/plain.js";
import { itemOnDisk } from "../intake/tree/disk.js";
import { recogniseDownload } from "../lms/platforms.js";
import type { EarlierWork } from "../model/earlier-work.js";
import { InputError } from "../model/errors.js";
import type { SubmissionResult } from "../model/result.js";
import { reasonOf, type Submission } from "../model/submission.js";
import { isInside } from "../system/paths.js";
import * as say from "../wording/lookalikes.js";
import { readResults } from "./results/read-results.js";
import { inClassOrder } from "./results/shard.js";
import { repeatSharer } from "./results/share-repeats.js";
import { RESULTS_FILE } from "./results/write-results.js";

/**
 * Reads what `--against` names, and marks none of it. `inUse` are the paths of the class that is being marked,
 * and of its results. Gives nothing if there are no paths.
 */
export async function readEarlierClasses(
  paths: readonly string[],
  inUse: readonly string[],
  known: KnownExercises,
): Promise<EarlierWork[] | undefined> {
  const all: EarlierWork[] = [];
  for (const path of new Set(paths)) {
    if (inUse.some((each) => overlap(path, each))) throw new InputError(say.againstItself(path));
    const resultsFile = resultsAt(path);
    const work = resultsFile ? await fromResults(resultsFile, known) : await fromSubmissions(path, known);
    if (!work.some(hasAnswers)) {
      const folders = known.marked.map(({ folder }) => folder);
      throw new InputError(say.nothingToCompare(path, folders, work.find(({ reason }) => reason)?.reason));
    }
    all.push(...work.filter((each) => hasAnswers(each) || each.reason));
  }
  return all.length > 0 ? all : undefined;
}

function hasAnswers({ answers }: EarlierWork): boolean {
  return Object.keys(answers).length > 0;
}

function overlap(first: string, second: string): boolean {
  if (!existsSync(first) || !existsSync(second)) return false;
  const [a, b] = [realpathSync(first), realpathSync(second)];
  return isInside(a, b) || isInside(b, a);
}

/** The results of an earlier run, named as the file or as its folder. */
function resultsAt(path: string): string | undefined {
  if (/\.json$/i.test(path) && existsSync(path)) return path;
  const item = existsSync(path) ? itemOnDisk(realpathSync(path), basename(path)) : undefined;
  return item && isOwnOutput(item) ? join(path, RESULTS_FILE) : undefined;
}

async function fromResults(file: string, { marked }: KnownExercises): Promise<EarlierWork[]> {
  const from = basename(basename(file) === RESULTS_FILE ? dirname(file) : file);
  const { submissions } = await readResults(file, file, repeatSharer());
  const answersOf = ({ exercises }: SubmissionResult): EarlierWork["answers"] => {
    const wanted = exercises.filter(({ id, started }) => started && marked.some((each) => each.id === id));
    return Object.fromEntries(wanted.map(({ id, sources }) => [id, sources]));
  };
  return submissions.map((each) => ({ id: each.id, from, answers: answersOf(each) }));
}

async function fromSubmissions(path: string, known: KnownExercises): Promise<EarlierWork[]> {
  const from = basename(path);
  const all: EarlierWork[] = [];
  for (const { id, read } of inClassOrder(await findSubmissions([path], known, recogniseDownload))) {
    try {
      all.push({ id, from, answers: answersIn(await read(), known) });
    } catch (error) {
      all.push({ id, from, answers: {}, reason: reasonOf(error) });
    }
  }
  return all;
}

function answersIn({ answers }: Submission, { marked }: KnownExercises): EarlierWork["answers"] {
  const found: EarlierWork["answers"] = {};
  for (const exercise of marked) {
    const own = ownSource(answers.get(exercise.folder)?.files ?? new Map(), exercise);
    if (own.length > 0) found[exercise.id] = Object.fromEntries(own);
  }
  return found;
}
