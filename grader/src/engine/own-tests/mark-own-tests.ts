import type { CourseCheck } from "../../model/course.js";
import { sourceFolderOf } from "../../model/course.js";
import { causes, type Failure } from "../../model/failure.js";
import type { Notice } from "../../model/notice.js";
import * as say from "../../wording/own-tests.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { linesOf } from "../behaviour/evidence.js";
import { limitNotices } from "../behaviour/notices.js";
import { ownData } from "../behaviour/program.js";
import { host } from "../host.js";
import type { Outcomes } from "../scoring/score.js";
import { explainFailedTest } from "./explain-failed-test.js";
import { compileOwn, type OwnTests, readOwnTests } from "./read-own-tests.js";
import { passedIn, type TestSetup } from "./trial.js";
import { type Findings, tryFaults } from "./try-faults.js";
import { typeErrorIn } from "./type-errors.js";

/** The faults that slip through for one reason wait on a single report of it. */
const CAUSE = "own-tests";

export interface OwnTestMarks {
  outcomes: Outcomes;
  notices: Notice[];
  /** The student's files that were marked, besides the answer's. */
  paths: readonly string[];
}

export async function markAllOwnTests(
  answers: readonly PreparedAnswer[],
): Promise<Map<PreparedAnswer, OwnTestMarks>> {
  const marks = new Map<PreparedAnswer, OwnTestMarks>();
  for (const answer of answers)
    if (answer.exercise.faults.size > 0) marks.set(answer, await markOwnTests(answer));
  return marks;
}

async function markOwnTests(answer: PreparedAnswer): Promise<OwnTestMarks> {
  const { exercise } = answer;
  const checks = exercise.checks.filter(({ ownTests }) => ownTests);
  const tests = readOwnTests(answer);
  const { paths } = tests;
  if (tests.suites.length === 0) {
    const failure = tests.unreadable[0] ?? noTests(answer, say.noTestFile(sourceFolderOf(exercise.entry)));
    const outcomes = new Map(checks.map((check) => [check, { cause: CAUSE, ...failure }]));
    return { outcomes, notices: [], paths };
  }

  host().expectTests();
  const setup = setupFor(answer, tests);
  // The tests run in another process while the compiler works in this one.
  const [findings, typeError] = await Promise.all([
    tryFaults(setup, exercise),
    Promise.resolve().then(() => typeErrorIn(tests, answer)),
  ]);
  const problem = tests.unreadable[0] ?? problemOnRightCode(answer, findings, setup);
  const hasPublicCatch = checks.some(({ title, hidden }) => !hidden && findings.caught.has(title));
  const idle = hasPublicCatch ? undefined : catchesNothing(findings);

  function judge({ ownTests, title }: CourseCheck): Failure | undefined {
    if (ownTests === "pass") return problem ?? idle ?? typeError;
    if (findings.caught.has(title)) return undefined;
    // The test that would catch it may be one that has been set aside.
    return problem ?? { message: say.slippedThrough(exercise.faults.get(title)?.about ?? "") };
  }
  const outcomes = new Map(
    checks.map((check) => {
      const failure = judge(check);
      return [check, failure && failure === problem ? { cause: CAUSE, ...failure } : failure];
    }),
  );
  return { outcomes, notices: [...tests.notices, ...noticesOf(findings, setup)], paths };
}

function setupFor(answer: PreparedAnswer, tests: OwnTests): TestSetup {
  const { exercise, files } = answer;
  const options = exercise.compilerOptions;
  const own = [...files, ...tests.files].filter(([path]) => !exercise.given.has(path));
  return {
    entry: exercise.entry,
    modules: new Map(own.map(([path, file]) => [path, compileOwn(path, file, options)])),
    data: ownData(answer),
    options,
    suites: new Map(tests.suites.map((path) => [path, []])),
    cpuMs: exercise.timeLimit * 1000,
  };
}

/** An exercise counts as not started while all that fails is absent. */
function noTests({ exercise }: PreparedAnswer, message: string): Failure {
  return { message, cause: causes.absent(`${exercise.folder} tests`) };
}

function problemOnRightCode(
  answer: PreparedAnswer,
  findings: Findings,
  setup: TestSetup,
): Failure | undefined {
  const { failedTests, baseline, isSteady } = findings;
  const failure = failedTests[0] && explainFailedTest(failedTests[0], setup.modules);
  if (failure) return isSteady ? failure : { ...failure, message: `${failure.message} ${say.KEEP_FAILING}` };
  if (!isSteady) return { message: say.UNSTEADY };
  if (passedIn(baseline) > 0) return undefined;
  const areSkipped = baseline.suites.some(({ skipped }) => skipped?.length);
  return areSkipped ? { message: say.ALL_SKIPPED } : noTests(answer, say.noTestsIn([...setup.suites.keys()]));
}

function catchesNothing({ baseline }: Findings): Failure {
  const verdicts = baseline.suites.flatMap((suite) => [...suite.verdicts.values()]);
  return { message: verdicts.some(({ assertions }) => assertions) ? say.CATCH_NOTHING : say.NO_ASSERTIONS };
}

function noticesOf({ baseline }: Findings, { modules }: TestSetup): Notice[] {
  const skipped = baseline.suites.flatMap((suite) => suite.skipped ?? []).map((titles) => titles.join(" > "));
  const [stray] = baseline.suites.flatMap(({ strays }) => strays);
  return [
    ...(skipped.length > 0 && passedIn(baseline) > 0 ? [{ message: say.someSkipped(skipped) }] : []),
    ...(stray ? [{ message: say.STRAY_ERROR, location: linesOf(stray, modules)[0] }] : []),
    ...limitNotices(baseline.suites),
  ];
}
