import "./fault-secrecy.js";

import { readFileSync } from "node:fs";
import type { Job } from "../model/runner-protocol.js";
import { openChannel, send } from "./channel.js";
import { leftover } from "./clock.js";
import { describeError } from "./errors.js";
import { goBlind } from "./fault-secrecy.js";
import { stop } from "./limits.js";
import { lockDown } from "./lockdown.js";
import { runSuite } from "./run-suite.js";
import { trace } from "./trace.js";

const STRAYS_TOLD = 100;

// The process is started ahead of need: it locks itself down, then waits here for its one job.
lockDown();
const input = readFileSync(0, "utf8");
if (input) void runJob(JSON.parse(input));

async function runJob(job: Job): Promise<void> {
  openChannel(job.token);
  send({ kind: "started" });
  if (job.blindTo) goBlind(job.blindTo);
  let strays = 0;
  const onStray = (thrown: unknown): void => {
    if (++strays > STRAYS_TOLD) return;
    const error = describeError(thrown);
    if (!leftover()) trace.stray ??= error;
    send({ kind: "stray", error });
  };
  process.on("unhandledRejection", onStray);
  process.on("uncaughtException", onStray);
  // Nothing is left that could settle what is being awaited.
  process.on("beforeExit", () => stop("never-settles"));

  try {
    for (const suite of job.suites) {
      strays = 0;
      await runSuite(job, suite);
    }
  } catch {
    stop("crash");
  }
  process.exit(0);
}
