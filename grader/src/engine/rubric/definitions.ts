import type { CompilerOptions } from "../../model/compiler-options.js";
import type { StructureCheck, TestCheck } from "./check.js";

export interface ExerciseDefinition {
  title: string;
  structure?: readonly StructureCheck[];
  types?: readonly TestCheck[];
  behaviour?: readonly TestCheck[];
  /** Points for each layer. The default is 25, 25 and 50, grown to make 100 if a layer is left out. */
  weights?: { structure?: number; types?: number; behaviour?: number };
  /** Files that always come from the course, such as `"src/support.ts"`. */
  given?: readonly string[];
  /** The file whose exports are checked. The default is `"src/index.ts"`. */
  entry?: string;
  /** Where submissions keep the exercise's folder: `"lab2"`, or `"."` for their top. The default is its own name. */
  keptIn?: string;
  /** Accepts top-level declarations that are not exported. */
  exportsOptional?: boolean;
  /** Seconds of processor time for one test. The default is 2. */
  timeLimit?: number;
  /** `target`, `lib` and the options for decorators and fields, as in a `tsconfig.json`. */
  compilerOptions?: CompilerOptions;
}

/** `replace` must occur once, unless `all` is set. */
export interface Edit {
  replace: string;
  with: string;
  all?: boolean;
  file?: string;
}

export interface FaultDefinition {
  /** What the faulty code does wrong. It is shown when a public fault slips through. */
  about: string;
  /** Changes to the given files. `file` is the first of those, if left out. */
  edits: readonly Edit[];
}

export interface MistakeDefinition {
  about: string;
  /** Changes to the reference answer. */
  edits: readonly Edit[];
  /** The title of every check that loses its points. */
  fails: readonly string[];
}

export function defineExercise(definition: ExerciseDefinition): ExerciseDefinition {
  return definition;
}

export function defineMistake(definition: MistakeDefinition): MistakeDefinition {
  return definition;
}

/** Each fault by the title of its check. */
export function defineFaults(faults: Record<string, FaultDefinition>): Record<string, FaultDefinition> {
  return faults;
}
