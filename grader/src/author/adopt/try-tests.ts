import { prepareAnswer } from "../../engine/answer/prepare-answer.js";
import { linesOf } from "../../engine/behaviour/evidence.js";
import { jobExercise, type Program, programOf, suitesOf } from "../../engine/behaviour/program.js";
import { runSuites } from "../../engine/behaviour/run-suites.js";
import { withRunner } from "../../engine/host.js";
import type { Exercise } from "../../model/course.js";
import type { Failure } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import type { Verdict } from "../../model/runner-protocol.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/adopt.js";

export interface Problem {
  message: string;
  location: Location | undefined;
}

export interface TriedTest {
  file: string;
  titles: string[];
  /** Nothing if it passed. */
  problem: Problem | undefined;
  needsMoreTime: boolean;
}

/** What each test made of one answer. */
export interface Trial {
  tests: TriedTest[];
  /** By path: the files of tests that could not be loaded. */
  unloaded: Map<string, Problem>;
}

/** Runs every test in the locked-down process. No rubric is needed, and one test's runaway costs no other. */
export async function tryTests(exercise: Exercise, files: TextFiles, seed: number): Promise<Trial> {
  const answer = prepareAnswer(exercise, { files });
  if (!("files" in answer)) return nothingLoaded(exercise, answer);
  const program = programOf(answer);
  const runs = suitesOf(exercise, 0).map((run) => ({
    ...run,
    ownerOf: (titles: readonly string[]) => titles,
  }));
  await withRunner((runner) =>
    runSuites(runner, { seed, exercises: [jobExercise(program)] }, runs, async () => runner.close()),
  );

  const trial: Trial = { tests: [], unloaded: new Map() };
  for (const { suite, tests, verdicts, loadFailure } of runs) {
    if (!tests) trial.unloaded.set(suite.path, problemIn(loadFailure, program));
    for (const [index, titles] of (tests ?? []).entries()) {
      const verdict = verdicts.get(index) ?? loadFailure;
      const isPassed = verdict?.passed && !verdict.isSkipped;
      trial.tests.push({
        file: suite.path,
        titles,
        problem: isPassed ? undefined : problemIn(verdict, program),
        needsMoreTime: verdict?.stopped === "time" || verdict?.isNearLimit === true,
      });
    }
  }
  return trial;
}

function nothingLoaded({ setup }: Exercise, { message, location }: Failure): Trial {
  return { tests: [], unloaded: new Map(setup.suites.map((path) => [path, { message, location }])) };
}

function problemIn(verdict: Verdict | undefined, { modules }: Program): Problem {
  const { error, stopped } = verdict ?? {};
  const [location] = error ? linesOf(error, modules) : [];
  const message = stopped ? say.STOPPED[stopped] : (error?.message.split("\n")[0] ?? say.DID_NOT_RUN);
  return { message, location };
}
