import type { OtherVersion, Submission } from "../../model/submission.js";
import { type KnownExercises, namesDeclaredIn, ownSource, WHOLE_ANSWER } from "../known-exercises.js";

/** Work that lies in one exercise's place and reads as the answer to another, as a version of that other. */
export function misplacedAnswers(answers: Submission["answers"], known: KnownExercises): OtherVersion[] {
  const started = known.marked.flatMap((place) => {
    const files = answers.get(place.folder)?.files;
    if (!files || known.isUntouched(files, place)) return [];
    const declared = new Set(ownSource(files, place).flatMap(([, text]) => namesDeclaredIn(text)));
    return [{ place, files, declared }];
  });

  return known.marked.flatMap((exercise) => {
    const asked = known.namesOf(exercise);
    const wholeAnswers = started.filter(({ declared }) => {
      const found = asked.filter((name) => declared.has(name));
      return found.length > 0 && found.length >= asked.length * WHOLE_ANSWER;
    });
    if (wholeAnswers.some(({ place }) => place === exercise)) return [];
    return wholeAnswers
      .filter(({ place }) => place.entry === exercise.entry)
      .map(({ place, files }) => ({
        exercise: exercise.folder,
        path: `${place.folder}/${place.entry}`,
        files,
        mattersOnlyIfBetter: true,
      }));
  });
}
