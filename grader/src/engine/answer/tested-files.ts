import { isCodeFile } from "../../model/code-files.js";
import { type Exercise, isHiddenFile } from "../../model/course.js";
import { filesImported, specifiersIn } from "./imports.js";

interface TestImport {
  from: string;
  specifier: string;
}

const importsByExercise = new WeakMap<Exercise, TestImport[]>();

/** Those of the student's `paths` that the course's tests import. They count even if the entry does not import them. */
export function filesImportedByTests(
  exercise: Exercise,
  paths: readonly string[],
): { public: string[]; hidden: string[] } {
  if (paths.length < 2) return { public: [], hidden: [] };
  const imports =
    importsByExercise.get(exercise) ??
    testCode(exercise).flatMap(([from, text]) =>
      specifiersIn(text).map((specifier) => ({ from, specifier })),
    );
  importsByExercise.set(exercise, imports);
  const importedBy = (areHidden: boolean): string[] =>
    imports
      .filter(({ from }) => isHiddenFile(from) === areHidden)
      .flatMap(({ from, specifier }) => filesImported(from, specifier, paths, exercise.setup.aliases));
  return { public: importedBy(false), hidden: importedBy(true) };
}

/** The names that the public tests import by name. */
export function namesInPublicTests(exercise: Exercise): string[] {
  return testCode(exercise)
    .filter(([path]) => !isHiddenFile(path))
    .flatMap(([, text]) => [...text.matchAll(/\bimport\s*(?:type\s*)?\{([^}]*)\}/g)])
    .flatMap(([, names = ""]) => names.split(/[\s,]+/));
}

function testCode({ testFiles }: Exercise): [string, string][] {
  return [...testFiles].filter(([path]) => isCodeFile(path));
}
