export type { Check, StructureCheck, TestCheck } from "./engine/rubric/check.js";
export { theFault, theHiddenFault, theHiddenTests, theOwnTests, theTests } from "./engine/rubric/check.js";
export type { ExerciseDefinition, FaultDefinition, MistakeDefinition } from "./engine/rubric/definitions.js";
export { defineExercise, defineFaults, defineMistake } from "./engine/rubric/definitions.js";
export { theClass, theCode, theFunction, theInterface, theType } from "./engine/rubric/vocabulary.js";
export { listOf } from "./engine/rubric/wanted-type.js";
