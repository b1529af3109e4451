import type { Notice } from "../../model/notice.js";
import {
  type ExercisePlace,
  type HandedIn,
  NothingFound,
  reasonOf,
  type Submission,
  Unmarkable,
} from "../../model/submission.js";
import { hashOf } from "../../system/hash.js";
import * as say from "../../wording/intake.js";
import type { KnownExercises } from "../known-exercises.js";
import { type Folder, isFolder } from "../tree/tree.js";
import { type Candidate, readInPlace } from "./in-place.js";
import type { Claim } from "./loose.js";
import { overlooked, strayClaims } from "./overlooked.js";
import { type Findings, search } from "./search.js";

/** Reads whatever one student handed in, however it is laid out. */
export async function readWork(id: string, top: Folder, known: KnownExercises): Promise<Submission> {
  const findings = await search(top, known);
  const claims = await claimsOf(findings, known);
  const strays = await strayClaims(findings.strays, known);
  const { closed, notices } = findings;
  const answers = new Map<string, HandedIn>();
  const routine: Notice[] = [];

  for (const exercise of known.marked) {
    const candidates: Candidate[] = [];
    for (const { folder, path } of findings.inPlace.filter((each) => each.exercise === exercise)) {
      candidates.push(await readInPlace(folder, path, exercise));
    }
    const own = claims.filter((claim) => claim.exercise === exercise);
    const rivals =
      candidates.length > 0 ? own.filter(({ strength, isAside }) => strength > 0 && !isAside) : own;
    const strongest = Math.max(...rivals.map(({ strength }) => strength));
    // A file that nothing marks out as an answer must not stand in for one that could not be read.
    if (strongest > 0 || closed.length === 0)
      candidates.push(
        ...rivals.filter(({ strength }) => strength === strongest).map((each) => each.asAnswerTo(exercise)),
      );
    const beside = strays.filter((claim) => claim.exercise === exercise);
    if (candidates.length === 0 && closed.length === 0)
      candidates.push(...beside.map((each) => each.asAnswerTo(exercise)));
    if (candidates.length === 0) continue;
    const chosen = theOnly(candidates, exercise, known);
    answers.set(exercise.folder, { files: chosen.files });
    if (chosen.takenAs) routine.push({ message: chosen.takenAs, routine: true });
    notices.push(...chosen.notices, ...overlooked(chosen, beside, exercise, known.stubOf(exercise)));
  }

  const unclear = claims.filter(({ exercise, isAside }) => !exercise && !isAside).map(({ path }) => path);
  if (answers.size < known.marked.length) {
    // What is missing may be in there, and a 0 would be a guess.
    if (closed.length > 0) throw new Unmarkable(closed[0]);
    if (answers.size === 0 && !findings.isCourseWork && !claims.some(({ exercise }) => exercise)) {
      if (unclear.length > 0) throw new NothingFound(say.unclearFiles(unclear, known.marked));
      throw new NothingFound(
        [say.nothingFound(namesIn(top), known.marked), ...notices.slice(0, 3)].join(" "),
      );
    }
    if (unclear.length > 0) notices.push(say.unclearFiles(unclear, known.marked));
  }
  notices.push(...closed.map(say.leftOut));
  return { id, answers, notices: [...[...new Set(notices)].map((message) => ({ message })), ...routine] };
}

async function claimsOf(
  findings: Findings,
  known: KnownExercises,
): Promise<(Claim & { isAside: boolean })[]> {
  const all: (Claim & { isAside: boolean })[] = [];
  for (const files of findings.loose) {
    const { claimsIn } = await import("./loose.js");
    try {
      const { claims, unread, notices } = await claimsIn(files, known);
      all.push(...claims.map((claim) => ({ ...claim, isAside: files.isAside })));
      findings.closed.push(...unread.values());
      findings.notices.push(...notices);
    } catch (error) {
      findings.closed.push(reasonOf(error));
    }
  }
  return all;
}

/** Copies are one candidate, and a spare copy of the stub is none. Beyond that, nothing is guessed. */
function theOnly(
  candidates: readonly Candidate[],
  exercise: ExercisePlace,
  known: KnownExercises,
): Candidate {
  if (candidates.length === 1) return candidates[0] as Candidate;
  const hashOfOwn = ({ files }: HandedIn): string =>
    hashOf([...files].filter(([path]) => !exercise.given.has(path)));
  const depthOf = ({ path }: Candidate): number => path.split("/").length;
  const stub = hashOfOwn({ files: known.stubOf(exercise) });
  const worked = candidates.filter((each) => hashOfOwn(each) !== stub);
  // A stub above all the rest lies where the student's own `test` looks, so it stays a candidate.
  const rivals = candidates.filter(
    (each) => worked.includes(each) || worked.every((other) => depthOf(each) < depthOf(other)),
  );
  if (new Set(rivals.map(hashOfOwn)).size === 1) return rivals[0] as Candidate;
  throw new Unmarkable(
    say.twoCandidates(
      exercise.folder,
      rivals.map(({ path }) => path),
    ),
  );
}

/** What it holds instead, looking through wrapper folders. */
function namesIn(folder: Folder): string[] {
  const items = folder.list();
  const [only] = items;
  return only && items.length === 1 && isFolder(only) ? namesIn(only) : items.map(({ name }) => name);
}
