import { ts } from "ts-morph";
import { type Exercise, isFaultsFile, isHiddenFile } from "../../model/course.js";
import { isDataFile } from "../../model/data-files.js";
import { resolveImport } from "../../model/resolve-import.js";
import type { JobDataFile, JobExercise } from "../../model/runner-protocol.js";
import type { TextFiles } from "../../model/text-files.js";
import { parseWithinLimits } from "../answer/parse-limits.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { syntaxErrors } from "../compiler/internals.js";
import { host } from "../host.js";
import { newSuiteRun, type SuiteRun } from "./suite-run.js";
import { ownerOf } from "./test-owners.js";
import { testsData } from "./tests-data.js";
import { type Compiled, type Source, transpile } from "./transpile.js";

/** All that one exercise's tests run on, by path. */
export interface Program {
  entry: string;
  modules: ReadonlyMap<string, Compiled>;
  data: Record<string, JobDataFile>;
}

/** `change` can put another form of a module in its place. */
export function jobExercise(
  { entry, modules, data }: Program,
  change = (module: Compiled): Compiled => module,
): JobExercise {
  const changed = [...modules.values()].map(change);
  return {
    entry,
    data,
    modules: Object.fromEntries(
      changed.map(({ path, code, trusted, given }) => [path, { code, trusted, given }]),
    ),
  };
}

const coursePrograms = new WeakMap<Exercise, Program>();

/** The course's part alone: its tests and given files, and an entry that is empty. */
export function courseProgram(exercise: Exercise): Program {
  const known = coursePrograms.get(exercise);
  if (known) return known;
  const { entry, given, testFiles, compilerOptions: options } = exercise;
  const tests = [...testFiles].filter(
    ([path]) => isModule(path) && !path.endsWith(".test-d.ts") && !isFaultsFile(path, exercise),
  );
  const sources: Source[] = [
    { path: entry, text: "", options, trusted: false },
    ...[...given]
      .filter(([path]) => isModule(path))
      .map(([path, text]) => ({ path, text, options, trusted: false, given: true })),
    ...tests.map(([path, text]) => ({ path, text, options, trusted: true })),
  ];
  const compiled = host().compiledOnce(sources, () => sources.map(transpile));
  const program = { entry, modules: byPath(compiled), data: { ...dataIn(given), ...testsData(testFiles) } };
  coursePrograms.set(exercise, program);
  return program;
}

export function programOf(answer: PreparedAnswer): Program {
  const { exercise, files } = answer;
  const course = courseProgram(exercise);
  const options = exercise.compilerOptions;
  const own = [...ownModules(answer)].filter(([path]) => !exercise.given.has(path));
  const compiled = own.map(([path, text]) => transpile({ path, text, options, trusted: false }));
  const ofCourse = [...course.modules.values()].filter(({ trusted, given }) => trusted || given);
  return {
    entry: [...files.keys()][0] ?? exercise.entry,
    modules: byPath([...compiled, ...ofCourse]),
    data: { ...ownData(answer), ...course.data },
  };
}

export function ownData({ files, spare }: PreparedAnswer): Record<string, JobDataFile> {
  return dataIn(new Map([...spare, ...[...files].map(([path, { text }]) => [path, text] as const)]));
}

/** The files that the compiler checks, and those that only `require` reaches. */
function ownModules({ exercise, files, spare }: PreparedAnswer): TextFiles {
  const texts = new Map([...files].map(([path, { text }]) => [path, text]));
  const paths = [...files.keys(), ...spare.keys()];
  for (const [from, text] of texts) {
    if (files.has(from) && !text.includes("require")) continue;
    for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles) {
      const path = resolveImport(from, fileName, paths);
      if (!path || texts.has(path)) continue;
      const file = parseWithinLimits(exercise.folder, path, spare.get(path) as string)?.file;
      if (file && syntaxErrors(file).length === 0) texts.set(path, file.text);
    }
  }
  return texts;
}

export function isModule(path: string): boolean {
  return !isDataFile(path) || /\.json$/i.test(path);
}

export function dataIn(files: TextFiles): Record<string, JobDataFile> {
  return Object.fromEntries(
    [...files].filter(([path]) => isDataFile(path)).map(([path, text]) => [path, { text }]),
  );
}

export function byPath(modules: readonly Compiled[]): Map<string, Compiled> {
  return new Map(modules.map((module) => [module.path, module]));
}

/** Public files go first, so their verdicts are the same whether or not hidden ones follow. */
export function suitesOf(exercise: Exercise, index: number): SuiteRun[] {
  const paths = [...exercise.testFiles.keys()].filter((path) => path.endsWith(".test.ts"));
  const cpuMs = exercise.timeLimit * 1000;
  return paths
    .sort((a, b) => Number(isHiddenFile(a)) - Number(isHiddenFile(b)))
    .map((path) =>
      newSuiteRun({ exercise: index, path, cpuMs }, (titles) => ownerOf(exercise, path, titles)?.check),
    );
}
