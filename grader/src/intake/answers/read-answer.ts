import { type ExercisePlace, type OtherVersion, reasonOf } from "../../model/submission.js";
import type { KnownExercises } from "../known-exercises.js";
import { chooseAnswer } from "./choose-answer.js";
import type { Claims, PlacedClaim } from "./claims.js";
import type { Findings } from "./findings.js";
import { type Candidate, readInPlace } from "./in-place.js";
import { comesBefore } from "./position.js";
import { newVersions, versionOfClaim, versionsAmongSpareFiles } from "./versions.js";

/** What a submission holds for one exercise. */
export interface Reading {
  exercise: ExercisePlace;
  answer: Candidate | undefined;
  versions: OtherVersion[];
}

export async function readAnswer(
  exercise: ExercisePlace,
  findings: Findings,
  allClaims: Claims,
  known: KnownExercises,
): Promise<Reading> {
  const forThis = (claims: readonly PlacedClaim[]): PlacedClaim[] =>
    claims.filter((claim) => claim.exercise === exercise);
  const claims = {
    loose: forThis(allClaims.loose),
    strays: forThis(allClaims.strays),
    remote: forThis(allClaims.remote),
  };
  const inPlace = await candidatesInPlace(exercise, findings, known);
  const rivals = rivalClaims(claims, inPlace.length > 0, findings.closed.length > 0);
  const candidates = [...inPlace, ...rivals.map((claim) => claim.asAnswerTo(exercise))];
  const answer =
    candidates.length > 0 ? chooseAnswer(candidates, findings.homes, exercise, known) : undefined;

  const versions = [
    ...inPlace.map(({ path, files }) => ({
      exercise: exercise.folder,
      path,
      files,
      mattersOnlyIfBetter: false,
    })),
    ...(answer?.position ? await versionsAmongSpareFiles(answer, exercise, known) : []),
    ...[...claims.loose, ...claims.strays, ...claims.remote].flatMap((claim) =>
      versionOfClaim(claim, exercise, known),
    ),
  ];
  const marked = new Map(answer ? [[exercise.folder, answer]] : []);
  return { exercise, answer, versions: newVersions(versions, marked, known) };
}

/** A copy that cannot be read does not spoil work that comes before it. */
async function candidatesInPlace(
  exercise: ExercisePlace,
  findings: Findings,
  known: KnownExercises,
): Promise<Candidate[]> {
  const all = findings.inPlace.filter((each) => each.exercise === exercise);
  // Projects can be laid out alike. Then only their folders' names tell lab1/src/index.js from lab2's.
  const isNamed = exercise.project !== undefined && all.some(({ hint }) => hint === exercise);
  const places = isNamed ? all.filter(({ hint = exercise }) => hint === exercise) : all;
  const nearestFirst = places.toSorted(
    (a, b) => a.position.root.length - b.position.root.length || a.position.rank - b.position.rank,
  );
  const candidates: Candidate[] = [];
  for (const { folder, path, position } of nearestFirst) {
    try {
      candidates.push({ ...(await readInPlace(folder, path, exercise)), position });
    } catch (error) {
      const isCopy = candidates.some(
        (each) => comesBefore(each.position, position) && !known.isUntouched(each.files, exercise),
      );
      if (!isCopy) throw error;
      findings.closedAside.push(reasonOf(error));
    }
  }
  return candidates;
}

/** The loose files that could be the answer itself, and not just another version of it. */
function rivalClaims(
  { loose, strays }: Claims,
  hasAnswerInPlace: boolean,
  hasClosedParts: boolean,
): PlacedClaim[] {
  const possible = hasAnswerInPlace
    ? loose.filter(({ strength, isAside }) => strength > 0 && !isAside)
    : loose;
  const strongest = Math.max(0, ...possible.map(({ strength }) => strength));
  // A file that nothing marks out as an answer must not stand in for one that could not be read.
  if (strongest === 0 && hasClosedParts) return [];
  if (possible.length === 0 && !hasAnswerInPlace) return strays;
  return possible.filter(({ strength }) => strength === strongest);
}
