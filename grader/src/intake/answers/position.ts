import type { ExercisePlace } from "../../model/submission.js";
import { isSameName } from "../tree/tree.js";
import type { Position } from "./in-place.js";

/** Of the exercise's folder at `path`. `unpackedPath` is the same with archives named as folders. */
export function positionOf(
  { folder, keptIn = "" }: ExercisePlace,
  path: string,
  unpackedPath: string,
): Position {
  const names = path.split("/");
  const unpackedNames = unpackedPath.split("/");
  const hasOwnName = isSameName(unpackedNames.at(-1) ?? "", folder);
  const isInExercises = hasOwnName && isSameName(names.at(-2) ?? "", "exercises");
  const keptDepth = keptIn.split(/[/\\]/).filter((name) => name !== "" && name !== ".").length;
  const depth = hasOwnName ? 1 + Number(isInExercises) : keptDepth;
  const isPacked = names.slice(-depth).join() !== unpackedNames.slice(-depth).join();
  const placeRank = isInExercises ? 0 : 1;
  return { root: names.slice(0, -depth).join("/"), rank: isPacked ? 2 : placeRank };
}

/** True if a student's own `test` would come to `first`, and take `second` for a copy that lies about. */
export function comesBefore(first: Position | undefined, second: Position | undefined): boolean {
  if (!first || !second) return false;
  return first.root === second.root ? first.rank < second.rank : isAbove(first.root, second.root);
}

export function isAbove(outer: string, inner: string): boolean {
  return inner.startsWith(`${outer}/`) || (outer === "" && inner !== "");
}
