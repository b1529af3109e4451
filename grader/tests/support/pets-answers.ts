import { edited } from "./files.js";
import { PETS_EXERCISE, petsCourse } from "./pets-course.js";
import { gradeAnswers } from "./run.js";

/** Marks answers to the pets exercise, with these of its files replaced. */
export function gradePets(answers, changes = {}) {
  return gradeAnswers("01-pets", answers, ["--course", petsCourse(changes)]);
}

/** The pets exercise without its behaviour tests, which take most of the time. */
export const COMPILE_TIME_ONLY = {
  "exercise.ts": edited(PETS_EXERCISE["exercise.ts"], / {2}behaviour: \[.*?\n {2}\],\n/s, ""),
  "tests/behaviour.test.ts": undefined,
  "hidden/behaviour.test.ts": undefined,
};

/** An exercise of these structure checks alone, each given as source text. */
export function structureOnly(checks, options = "") {
  return {
    ...COMPILE_TIME_ONLY,
    "tests/types.test-d.ts": undefined,
    "hidden/types.test-d.ts": undefined,
    "exercise.ts": `import { SyntaxKind } from "ts-morph";
import { defineExercise, listOf, theClass, theCode, theFunction, theInterface, theType } from "typegrade";
export default defineExercise({ title: "Pets", ${options} structure: [${checks.join(",\n")}] });`,
  };
}

/** The first item of each row, by the row's name. */
export function answersOf(table) {
  return Object.fromEntries(Object.entries(table).map(([name, [answer]]) => [name, answer]));
}
