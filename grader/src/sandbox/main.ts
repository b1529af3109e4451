import { readFileSync } from "node:fs";
import { openChannel, send } from "./channel.js";
import { describeError } from "./errors.js";
import { lockDown } from "./lockdown.js";
import type { Job } from "./protocol.js";
import { runSuite } from "./run-suite.js";
import { startWatching, stop } from "./watch.js";

// The process is started ahead of need: it locks itself down, then waits here for its one job.
lockDown();
const input = readFileSync(0, "utf8");
if (input) void runJob(JSON.parse(input));

async function runJob(job: Job): Promise<void> {
  openChannel(job.token);
  send({ kind: "started" });
  const onStray = (error: unknown): void => send({ kind: "stray", error: describeError(error) });
  process.on("unhandledRejection", onStray);
  process.on("uncaughtException", onStray);
  // Nothing is left that could settle what is being awaited.
  process.on("beforeExit", () => stop("never-settles"));
  startWatching();

  try {
    for (const suite of job.suites) await runSuite(job, suite);
  } catch {
    stop("crash");
  }
  process.exit(0);
}
