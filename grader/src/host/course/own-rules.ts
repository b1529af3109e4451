import { prepareAnswer } from "../../engine/answer/prepare-answer.js";
import { rethrowIfOverBudget } from "../../engine/compiler/budget.js";
import type { Rule } from "../../engine/rubric/check.js";
import { StaticChecks } from "../../engine/static-checks.js";
import type { Answer } from "../../engine/structure/answer.js";
import type { Exercise } from "../../model/course.js";
import { CourseError, messageOf } from "../../model/errors.js";
import type { Failure } from "../../model/failure.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/course.js";

interface Course {
  exercise: Exercise;
  readReference(): TextFiles;
  /** The rubric's file, with the line that an error came from if that is known. */
  placeOf(error: unknown): string;
}

/**
 * A teacher's own rule may throw on an odd answer. That must not stop a class, so the check is lost
 * and the teacher is told. Only if it throws on the reference answer too is the course refused.
 */
export function guardedRule(rule: Rule, title: string, course: Course): Rule {
  function attempt(answer: Answer): { failure: Failure | undefined } | { error: unknown } {
    try {
      return { failure: rule(answer) };
    } catch (error) {
      rethrowIfOverBudget(error);
      return { error };
    }
  }

  let isKnownToWork = false;
  function refuseIfBroken(): void {
    if (isKnownToWork) return;
    const reference = prepareAnswer(course.exercise, { files: course.readReference() });
    const outcome = "files" in reference && new StaticChecks([reference]).inspect(reference, attempt);
    if (outcome && "error" in outcome)
      throw new CourseError(course.placeOf(outcome.error), say.ruleThrew(title, messageOf(outcome.error)));
    isKnownToWork = true;
  }

  function run(answer: Answer): Failure | undefined {
    const outcome = attempt(answer);
    if ("failure" in outcome) return outcome.failure;
    const notice = { message: say.ruleGaveNoVerdict(title, messageOf(outcome.error)), doubt: say.RULE_DOUBT };
    return { message: say.NOT_JUDGED, notice };
  }

  return Object.assign(run, { refuseIfBroken });
}
