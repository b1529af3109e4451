import { petsCourse } from "./pets-course.js";
import { gradeAnswers } from "./run.js";

/** Marks answers to the pets exercise, with these of its files replaced. */
export function gradePets(answers, changes = {}) {
  return gradeAnswers("01-pets", answers, ["--course", petsCourse(changes)]);
}
