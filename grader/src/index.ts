export type { Check, StructureCheck, TestCheck } from "./rubric/check.js";
export { theHiddenTests, theTests } from "./rubric/check.js";
export type { ExerciseDefinition, MistakeDefinition } from "./rubric/definitions.js";
export { defineExercise, defineMistake } from "./rubric/definitions.js";
export { theClass, theCode, theFunction, theInterface, theType } from "./rubric/vocabulary.js";
