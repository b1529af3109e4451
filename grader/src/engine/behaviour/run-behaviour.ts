import {
  type CourseCheck,
  type Exercise,
  isFaultsFile,
  isHiddenFile,
  isTestedByCourse,
} from "../../model/course.js";
import type { JobExercise } from "../../model/runner-protocol.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { host } from "../host.js";
import { runSuites } from "./run-suites.js";
import type { SuiteRun } from "./suite-run.js";
import { type Compiled, transpile } from "./transpile.js";

/** All that was heard from one exercise's test files. */
export interface BehaviourRun {
  exercise: Exercise;
  entry: string;
  modules: ReadonlyMap<string, Compiled>;
  suites: SuiteRun[];
}

const compiledTests = new WeakMap<Exercise, Map<string, Compiled>>();

/** Runs one submission's behaviour tests, for all its exercises, in a process of its own. */
export async function runBehaviour(
  answers: readonly PreparedAnswer[],
  seed: number,
): Promise<BehaviourRun[]> {
  const runs = answers.filter(({ exercise }) => exercise.checks.some(isTestedByCourse)).map(plan);
  const exercises = runs.map(
    ({ entry, modules }): JobExercise => ({
      entry,
      modules: Object.fromEntries(
        [...modules].map(([path, { code, trusted, given }]) => [path, { code, trusted, given }]),
      ),
    }),
  );
  await runSuites(
    exercises,
    runs.flatMap(({ suites }) => suites),
    seed,
  );
  return runs;
}

function plan({ exercise, files }: PreparedAnswer, index: number): BehaviourRun {
  const tests = testsOf(exercise);
  const answer = [...files].map(([path, { text }]) => {
    const given = exercise.given.has(path);
    const compile = (): Compiled => ({ ...transpile(path, text, false), given });
    return [path, given ? host().compiledOnce([path, text], compile) : compile()] as const;
  });
  // Public files go first, so their verdicts are the same whether or not hidden ones follow.
  const paths = [...tests.keys()]
    .filter((path) => path.endsWith(".test.ts"))
    .sort((a, b) => Number(isHiddenFile(a)) - Number(isHiddenFile(b)));
  return {
    exercise,
    entry: answer[0]?.[0] ?? exercise.entry,
    modules: new Map([...answer, ...tests]),
    suites: paths.map((path) => ({
      exercise: index,
      path,
      cpuMs: exercise.timeLimit * 1000,
      ownerOf: (titles) => ownerOf(exercise, path, titles),
      verdicts: new Map(),
      strays: [],
    })),
  };
}

/** The check with the innermost of a test's titles. */
function ownerOf({ checks }: Exercise, path: string, titles: readonly string[]): CourseCheck | undefined {
  const candidates = checks.filter((check) => isTestedByCourse(check) && check.hidden === isHiddenFile(path));
  return titles.map((title) => candidates.find((check) => check.title === title)).findLast(Boolean);
}

function testsOf(exercise: Exercise): Map<string, Compiled> {
  let tests = compiledTests.get(exercise);
  if (!tests) {
    const files = [...exercise.testFiles].filter(
      ([path]) => !path.endsWith(".test-d.ts") && !isFaultsFile(path, exercise),
    );
    tests = new Map(
      host().compiledOnce(files, () =>
        files.map(([path, text]) => [path, transpile(path, text, true)] as const),
      ),
    );
    compiledTests.set(exercise, tests);
  }
  return tests;
}
