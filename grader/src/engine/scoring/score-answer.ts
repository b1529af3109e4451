import type { ExerciseResult } from "../../model/exercise-result.js";
import type { Notice } from "../../model/notice.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { explainSharedNamespaces } from "../structure/shared-namespaces.js";
import { withoutPassesByAbsence } from "./no-working-code.js";
import type { Outcomes } from "./outcomes.js";
import { scoreExercise } from "./score.js";

/** Scores an answer that could be read, with the rules that look at its code as a whole. */
export function scoreAnswer(
  answer: PreparedAnswer,
  outcomes: Outcomes,
  notices: Notice[],
): Omit<ExerciseResult, "sources"> {
  const explained = explainSharedNamespaces(answer, withoutPassesByAbsence(answer, outcomes));
  return scoreExercise(answer.exercise, explained.outcomes, [...notices, ...explained.notices]);
}
