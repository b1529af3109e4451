import { ts } from "ts-morph";
import { isCodeFile } from "../../model/code-files.js";
import { type Exercise, isFaultsFile } from "../../model/course.js";
import { fileAt, resolveImport } from "../../model/resolve-import.js";
import type { JobDataFile, JobExercise } from "../../model/runner-protocol.js";
import { seesAnswersGlobals } from "../../model/test-setup.js";
import type { TextFiles } from "../../model/text-files.js";
import { parseWithinLimits } from "../answer/parse-limits.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { syntaxErrors } from "../compiler/internals.js";
import { host } from "../host.js";
import { librariesFor, runnableBundle } from "./libraries.js";
import { newSuiteRun, type SuiteRun } from "./suite-run.js";
import { ownerOf } from "./test-owners.js";
import { testsData } from "./tests-data.js";
import { type Compiled, type Source, transpile } from "./transpile.js";

const READS_FILES = /\b(readFile|transformFile|existsSync)/;

/** All that one exercise's tests run on, by path. */
export interface Program extends Omit<JobExercise, "modules"> {
  modules: ReadonlyMap<string, Compiled>;
}

/** `change` can put another form of a module in its place. */
export function jobExercise(
  { entry, modules, data, setup, libraries }: Program,
  change = (module: Compiled): Compiled => module,
): JobExercise {
  const changed = [...modules.values()].map(change);
  return {
    entry,
    data,
    setup,
    libraries,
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
  const { entry, given, testFiles, setup } = exercise;
  const tests = [...testFiles].filter(
    ([path]) => isModule(path) && !path.endsWith(".test-d.ts") && !isFaultsFile(path, exercise),
  );
  const sources: Source[] = [
    sourceOf(exercise, entry, ""),
    ...[...given]
      .filter(([path]) => isModule(path))
      .map(([path, text]) => ({ ...sourceOf(exercise, path, text), given: true })),
    ...tests.map(([path, text]) => ({
      ...sourceOf(exercise, path, text),
      trusted: true,
      callsAnswersGlobals: seesAnswersGlobals(setup),
    })),
  ];
  const program = {
    entry,
    modules: byPath(host().compiledOnce(sources, () => sources.map(transpile))),
    data: { ...dataIn(given), ...testsData(testFiles) },
    setup: { ...setup, packages: setup.packages && runnableBundle(setup.packages) },
    libraries: librariesFor(exercise),
  };
  coursePrograms.set(exercise, program);
  return program;
}

export function programOf(answer: PreparedAnswer): Program {
  const { exercise, files } = answer;
  const course = courseProgram(exercise);
  const own = [...ownModules(answer)].filter(([path]) => !exercise.given.has(path));
  const compiled = own.map(([path, text]) => transpile(sourceOf(exercise, path, text)));
  const ofCourse = [...course.modules.values()].filter(({ trusted, given }) => trusted || given);
  const modules = byPath([...compiled, ...ofCourse]);
  return {
    ...course,
    entry: [...files.keys()][0] ?? exercise.entry,
    modules,
    data: { ...(readsSource(exercise) && sourceAsData(modules)), ...ownData(answer), ...course.data },
  };
}

function sourceOf({ compilerOptions, setup }: Exercise, path: string, text: string): Source {
  const isScript = setup.scripts.some((script) => fileAt(script, [path]));
  return { path, text, options: compilerOptions, trusted: false, isScript };
}

/** Tests written for another framework may look for a word in the answer's source, or put that into a page. */
function readsSource({ setup, testFiles }: Exercise): boolean {
  return setup.framework !== undefined && [...testFiles.values()].some((text) => READS_FILES.test(text));
}

function sourceAsData(modules: Program["modules"]): Record<string, JobDataFile> {
  const ofAnswer = [...modules.values()].filter(({ trusted }) => !trusted);
  return Object.fromEntries(ofAnswer.map(({ path, text }) => [path, { text }]));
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
      const path = resolveImport(from, fileName, paths, exercise.setup.aliases);
      if (!path || texts.has(path) || !isModule(path)) continue;
      const file = parseWithinLimits(exercise.folder, path, spare.get(path) as string)?.file;
      if (file && syntaxErrors(file).length === 0) texts.set(path, file.text);
    }
  }
  return texts;
}

export function isModule(path: string): boolean {
  return isCodeFile(path) || /\.json$/i.test(path);
}

export function dataIn(files: TextFiles): Record<string, JobDataFile> {
  return Object.fromEntries(
    [...files].filter(([path]) => !isCodeFile(path)).map(([path, text]) => [path, { text }]),
  );
}

export function byPath(modules: readonly Compiled[]): Map<string, Compiled> {
  return new Map(modules.map((module) => [module.path, module]));
}

export function suitesOf(exercise: Exercise, index: number): SuiteRun[] {
  const cpuMs = exercise.timeLimit * 1000;
  // A copy of the exercise may lack its hidden tests.
  const paths = exercise.setup.suites.filter((path) => exercise.testFiles.has(path));
  return paths.map((path) =>
    newSuiteRun({ exercise: index, path, cpuMs }, (titles) => ownerOf(exercise, path, titles)?.check),
  );
}
