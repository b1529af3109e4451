import type { CourseCheck } from "../model/course.js";
import type { Failure } from "../model/failure.js";
import type { Notice } from "../model/notice.js";
import { PLAIN_SETUP } from "../model/test-setup.js";
import type { PreparedAnswer } from "./answer/prepared-answer.js";
import { explainVerdict } from "./behaviour/explain-verdict.js";
import { behaviourNotices } from "./behaviour/notices.js";
import { runBehaviour } from "./behaviour/run-behaviour.js";

/** What came of running an answer by itself. */
export interface AnswerRun {
  output: string;
  /** True if it printed more than is kept. */
  isCut: boolean;
  /** Why it did not reach its end. */
  failure?: Failure | undefined;
  notices: Notice[];
}

/** On the runner's own clock, where waiting takes no time. */
const TIMERS_MS = 60_000;
const OUTPUT_CHARACTERS = 100_000;
const TEST_FILE = "tests/run.test.ts";

const ONLY_CHECK: CourseCheck = {
  id: "behaviour/run",
  title: "run",
  layer: "behaviour",
  points: 1,
  hints: [],
  needs: [],
  hidden: false,
};

/** Runs the answer's file where the tests would run it, and so with their limits. One test does no more than import it. */
export async function runAnswer(answer: PreparedAnswer, seed: number): Promise<AnswerRun> {
  const { exercise } = answer;
  const data = [...exercise.testFiles].filter(([path]) => path === exercise.setup.page);
  const testFiles = new Map([[TEST_FILE, testThatImports(exercise.entry)], ...data]);
  const { environment, page, aliases, packages } = exercise.setup;
  const scripts = exercise.setup.scripts.filter((path) => !exercise.testFiles.has(path));
  const setup = { ...PLAIN_SETUP, suites: [TEST_FILE], environment, page, aliases, packages, scripts };
  const withOneTest = { ...exercise, checks: [ONLY_CHECK], testFiles, setup };
  const limits = { outputCharacters: OUTPUT_CHARACTERS, testWaitMs: 2 * TIMERS_MS };
  const [run] = await runBehaviour([{ ...answer, exercise: withOneTest }], seed, limits);
  const suite = run?.suites[0];
  const verdict = suite?.verdicts.get(0) ?? suite?.loadFailure;
  if (!run || !verdict) throw new Error("The test runner gave no verdict on running the answer.");

  const failure = verdict.passed ? undefined : explainVerdict(verdict, "", run, () => undefined);
  return {
    output: verdict.output.slice(0, OUTPUT_CHARACTERS),
    isCut: verdict.output.length > OUTPUT_CHARACTERS,
    failure: failure && { ...failure, test: undefined, output: undefined },
    notices: behaviourNotices(run),
  };
}

function testThatImports(entry: string): string {
  return `import { test } from "vitest";
test("${ONLY_CHECK.title}", async () => {
  await import(${JSON.stringify(`../${entry}`)});
  await new Promise((resolve) => setTimeout(resolve, ${TIMERS_MS}));
});
`;
}
