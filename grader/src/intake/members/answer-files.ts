import { textIfReadable } from "../answers/sources.js";
import { type KnownExercises, WHOLE_ANSWER } from "../known-exercises.js";
import { LIMITS } from "../limits.js";
import { personalWords } from "../names.js";
import { stemOf } from "../tree/archives.js";
import type { Item } from "../tree/tree.js";

/** The greatest share of one exercise's names that a source file declares. One that cannot be read may be work. */
export async function shareOfAnAnswer(file: Item, known: KnownExercises): Promise<number> {
  const text = file.kind === "file" && file.size <= LIMITS.fileBytes ? await textIfReadable(file) : undefined;
  if (text === undefined) return 1;
  return Math.max(...known.marked.map((exercise) => known.shareDeclared([text], exercise)));
}

/** True of `kim.ts` and `lee.ts`, each a whole answer, and not of one student's `shapes.ts` and `shapes_final.ts`. */
export async function areSeveralStudents(files: readonly Item[], known: KnownExercises): Promise<boolean> {
  const owners = new Set<string>();
  for (const file of files) {
    const words = personalWords(stemOf(file), known);
    if (words.length > 0 && (await shareOfAnAnswer(file, known)) >= WHOLE_ANSWER) owners.add(words.join());
    if (owners.size > 1) return true;
  }
  return false;
}
