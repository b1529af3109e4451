import { posix } from "node:path";
import { type ExercisePlace, reasonOf } from "../../model/submission.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/intake.js";
import type { KnownExercises } from "../known-exercises.js";
import { below, isSameName } from "../tree/tree.js";
import type { Candidate } from "./in-place.js";
import type { Claim, LooseFiles } from "./loose.js";

/** The files that lie beside the exercises' own and look like an answer. One that cannot be read is none. */
export async function strayClaims(strays: readonly LooseFiles[], known: KnownExercises): Promise<Claim[]> {
  const all: Claim[] = [];
  for (const files of strays) {
    const { claimsIn } = await import("./loose.js");
    try {
      const { claims, unread } = await claimsIn(files, known);
      if (unread.size === 0) all.push(...claims.filter(({ strength }) => strength > 0));
    } catch (error) {
      reasonOf(error);
    }
  }
  return all;
}

/** If the entry is absent or untouched while other files might be the work, the teacher must hear of the 0. */
export function overlooked(
  { path, files, otherSources = [] }: Candidate,
  strays: readonly Claim[],
  exercise: ExercisePlace,
  stub: TextFiles,
): string[] {
  const { entry, folder } = exercise;
  const text = [...files].find(([each]) => isSameName(each, entry))?.[1];
  if (text?.trim() && text !== stub.get(entry)) return [];
  const isOwn = (each: string): boolean => !isSameName(each, entry) && !stub.has(each);
  const inPlace = (each: string): string => below(path, posix.relative(posix.dirname(entry), each));
  const suspects = [
    ...[...files.keys(), ...otherSources].filter(isOwn).map(inPlace),
    ...strays
      .filter((claim) => claim.asAnswerTo(exercise).files.get(entry) !== stub.get(entry))
      .map((claim) => claim.path),
  ];
  return suspects.length > 0 ? [say.overlooked(`${folder}/${entry}`, [...new Set(suspects)])] : [];
}
