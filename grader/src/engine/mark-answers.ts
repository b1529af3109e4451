import type { ExerciseResult } from "../model/exercise-result.js";
import { type Failure, isLoadFailure, isUnreadable } from "../model/failure.js";
import { isUntouchedProject } from "../model/project-files.js";
import type { HandedIn } from "../model/submission.js";
import { letterCaseNotices } from "./answer/imports.js";
import { prepareAnswer } from "./answer/prepare-answer.js";
import type { PreparedAnswer } from "./answer/prepared-answer.js";
import { projectDoubts } from "./answer/project-doubts.js";
import { asSyntaxError } from "./answer/separate-parts.js";
import { judgeBehaviour } from "./behaviour/judge-behaviour.js";
import { behaviourNotices } from "./behaviour/notices.js";
import { type BehaviourOptions, type BehaviourRun, runBehaviour } from "./behaviour/run-behaviour.js";
import type { OwnTestMarks } from "./own-tests/mark-own-tests.js";
import type { LoadedExercise } from "./rubric/check.js";
import type { Outcomes } from "./scoring/outcomes.js";
import { scoreExercise } from "./scoring/score.js";
import { scoreAnswer } from "./scoring/score-answer.js";
import { StaticChecks } from "./static-checks.js";

/** One answer to one exercise, ready to be marked. */
export interface Work {
  exercise: LoadedExercise;
  handedIn: HandedIn | undefined;
  /** A failure, if no check can run. */
  answer: PreparedAnswer | Failure;
  statics: StaticChecks;
}

export interface Marked extends Work {
  result: ExerciseResult;
  /** Set if TypeScript cannot parse the answer, or V8 refuses to run it. */
  syntaxError: Failure | undefined;
  /** True if it throws as it is loaded, so that no test gets to run. */
  stopsWhileLoading?: boolean;
}

export function isReadable(answer: PreparedAnswer | Failure): answer is PreparedAnswer {
  return "files" in answer;
}

/** The answers share one program, so each must be to a different exercise. */
export function prepareWork(answers: readonly Pick<Work, "exercise" | "handedIn">[]): Work[] {
  const prepared = answers.map((each) => ({ ...each, answer: prepareAnswer(each.exercise, each.handedIn) }));
  const statics = new StaticChecks(prepared.map(({ answer }) => answer).filter(isReadable));
  return prepared.map((each) => ({ ...each, statics }));
}

/** All the behaviour tests run in one process, so all the work must be one student's. */
export async function markWork(
  works: readonly Work[],
  seed: number,
  options: BehaviourOptions = {},
): Promise<Marked[]> {
  const answers = works.map(({ answer }) => answer).filter(isReadable);
  const runStatics = (): Outcomes[] =>
    works.map(({ exercise, answer, statics }) =>
      isReadable(answer) ? statics.run(answer, exercise.rules) : new Map(),
    );

  // The tests are all started first, and run in their own processes while the compiler works in this one.
  const loading = loadOwnTestMarker(answers);
  const [runs, ownTests, staticOutcomes] = await Promise.all([
    runBehaviour(answers, seed, options),
    loading.then((markAllOwnTests) => markAllOwnTests(answers)),
    loading.then(runStatics),
  ]);

  return works.map((work, index) => {
    const { answer } = work;
    if (!isReadable(answer)) return unreadable(work, answer);
    const run = runs.find((each) => each.answer === answer);
    return scored(work, answer, { statics: staticOutcomes[index], run, ownTests: ownTests.get(answer) });
  });
}

interface Findings {
  statics: Outcomes | undefined;
  run: BehaviourRun | undefined;
  ownTests: OwnTestMarks | undefined;
}

function scored(work: Work, answer: PreparedAnswer, { statics, run, ownTests }: Findings): Marked {
  const outcomes = new Map([
    ...(statics ?? []),
    ...(run ? judgeBehaviour(run, work.statics.exportProblems(answer)) : []),
    ...(ownTests?.outcomes ?? []),
  ]);
  for (const [check, failure] of outcomes) outcomes.set(check, asSyntaxError(failure, answer));
  const hasFailures = [...outcomes.values()].some(Boolean);
  const notices = [
    ...answer.notices,
    ...letterCaseNotices(answer),
    ...(hasFailures ? projectDoubts(work.exercise, work.handedIn, answer) : []),
    ...(run ? behaviourNotices(run) : []),
    ...(ownTests?.notices ?? []),
  ];
  const { project } = work.exercise;
  const isMarked = (path: string): boolean =>
    answer.files.has(path) || Boolean(ownTests?.paths.includes(path) || project?.editable.includes(path));
  const sources = ownFiles(work).filter(([path]) => isMarked(path));
  const [, syntaxError] =
    [...outcomes].find(([check, failure]) => !check.hidden && isSyntaxError(failure)) ?? [];
  const result = { ...scoreAnswer(answer, outcomes, notices), sources: Object.fromEntries(sources) };
  result.started = isStarted(work, result);
  const stopsWhileLoading = [...outcomes].some(([check, failure]) => !check.hidden && isLoadFailure(failure));
  return { ...work, result, syntaxError, stopsWhileLoading };
}

function unreadable(work: Work, failure: Failure): Marked {
  const blocked = new Map(work.exercise.checks.map((check) => [check, failure]));
  const result = {
    ...scoreExercise(work.exercise, blocked, projectDoubts(work.exercise, work.handedIn)),
    sources: Object.fromEntries(ownFiles(work)),
  };
  if (isSyntaxError(failure)) result.started = isStarted(work, result);
  return { ...work, result, syntaxError: isSyntaxError(failure) ? failure : undefined };
}

/** A teacher's own starter may hold anything, even a syntax error, so only a change to it shows that work has begun. */
function isStarted({ exercise: { project }, handedIn }: Work, { started, score }: ExerciseResult): boolean {
  return project && handedIn && score === 0 ? !isUntouchedProject(project, handedIn.files) : started;
}

function isSyntaxError(failure: Failure | undefined): boolean {
  return isUnreadable(failure) && failure?.location !== undefined;
}

function ownFiles({ exercise, handedIn }: Work): [path: string, text: string][] {
  return [...(handedIn?.files ?? [])].filter(([path]) => !exercise.given.has(path));
}

type MarkOwnTests = (answers: readonly PreparedAnswer[]) => Promise<Map<PreparedAnswer, OwnTestMarks>>;

/** Most exercises mark no tests of the student's, and then this code is not even loaded. */
async function loadOwnTestMarker(answers: readonly PreparedAnswer[]): Promise<MarkOwnTests> {
  if (!answers.some(({ exercise }) => exercise.faults.size > 0)) return async () => new Map();
  return (await import("./own-tests/mark-own-tests.js")).markAllOwnTests;
}
