export type { Check, StructureCheck, TestCheck } from "./rubric/check.js";
export { theFault, theHiddenFault, theHiddenTests, theOwnTests, theTests } from "./rubric/check.js";
export type { ExerciseDefinition, FaultDefinition, MistakeDefinition } from "./rubric/definitions.js";
export { defineExercise, defineFaults, defineMistake } from "./rubric/definitions.js";
export { theClass, theCode, theFunction, theInterface, theType } from "./rubric/vocabulary.js";
