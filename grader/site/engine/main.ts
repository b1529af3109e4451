import { prepareAnswer } from "../../src/engine/answer/prepare-answer.js";
import { checkSubmission } from "../../src/engine/check-submission.js";
import { connectHost, host } from "../../src/engine/host.js";
import { type AnswerRun, runAnswer } from "../../src/engine/run-answer.js";
import { messageOf } from "../../src/model/errors.js";
import type { ExerciseResult } from "../../src/model/exercise-result.js";
import { ALIVE_EVERY_MS, type Checked, type Services, type ToEngine, type Work } from "../protocol.js";
import { browserHost } from "./browser-host.js";
import { completions, describe, errors } from "./editor-help.js";
import { loadExercise } from "./load-exercise.js";
import { abandonTests, failRunner } from "./runner-worker.js";
import { tellPage } from "./tell-page.js";

// The engine's worker. The page starts two: one marks, and one helps the editor and so never waits for marking.

async function check({ source, files }: Work, seed: number): Promise<Checked> {
  host().expectTests();
  const exercise = loadExercise(source);
  const submission = { id: "you", answers: new Map([[exercise.folder, { files }]]), notices: [] };
  const { exercises } = await checkSubmission(submission, [exercise], seed);
  host().expectTests();
  return { result: exercises[0] as ExerciseResult, isReadable: isReadable({ source, files }) };
}

function isReadable({ source, files }: Work): boolean {
  return "files" in prepareAnswer(loadExercise(source), { files });
}

async function run({ source, files }: Work, seed: number): Promise<AnswerRun> {
  const answer = prepareAnswer(loadExercise(source), { files });
  if ("files" in answer) return runAnswer(answer, seed);
  return { output: "", isCut: false, failure: answer, notices: [] };
}

const SERVICES: Services = {
  isReadable,
  check,
  run,
  errors,
  completions,
  describe,
};

addEventListener("message", async ({ data }: MessageEvent<ToEngine>) => {
  if (data.kind === "start") return connectHost(browserHost(data.texts));
  if (data.kind === "abandon") return abandonTests();
  if (data.kind === "runner-failed") return failRunner(data.runner, data.fault);
  const { id, service, values } = data;
  try {
    tellPage({ kind: "result", id, value: await Reflect.apply(SERVICES[service], undefined, values) });
  } catch (error) {
    tellPage({ kind: "failed", id, message: messageOf(error) });
  }
});

setInterval(() => tellPage({ kind: "alive" }), ALIVE_EVERY_MS);
