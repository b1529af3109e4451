import type { Job } from "../model/runner-protocol.js";
import { hasTimers, passDeadline, responsibleStep, settle, sleep } from "./clock.js";
import { keepFaultsSecret } from "./fault-secrecy.js";
import { runWithItsFramework } from "./frameworks/choose.js";
import { forgetLastJob, stop } from "./limits.js";
import { platform } from "./platform.js";
import { step } from "./step.js";
import { TestFile } from "./test-file.js";

/** Stock vitest takes about this long to close a file, and an error in a timer that fires meanwhile counts. */
const CLOSING_MS = 25;

let file: TestFile | undefined;

export async function runJob(job: Job): Promise<void> {
  platform.send({ kind: "started" });
  forgetLastJob();
  if (job.secretFiles) keepFaultsSecret(job.secretFiles);
  try {
    for (const suite of job.suites) {
      file = new TestFile(job, suite);
      await runWithItsFramework(file);
      await close(file);
      platform.send({ kind: "suite-done" });
    }
  } catch {
    stop("crash");
  }
  platform.send({ kind: "job-done" });
}

async function close(finished: TestFile): Promise<void> {
  finished.begin("before", []);
  if (hasTimers()) await sleep(CLOSING_MS);
  await settle();
  if (step.stopped) stop(step.stopped);
}

/** For the platform to call with an error or a rejection that nothing caught. */
export function onStray(thrown: unknown): void {
  file?.verdicts.chargeStray(thrown, responsibleStep());
}

/** For the platform to call when nothing is left that could settle what is being awaited. */
export function onIdle(): void {
  if (!passDeadline()) stop("never-settles");
  platform.nextTurn(() => undefined);
}
