import "../fault-secrecy.js";

import { lockDown } from "../lockdown.js";
import { connectPlatform } from "../platform.js";
import { onIdle, onStray, runJob } from "../run-job.js";
import { openChannel, receive } from "./channel.js";
import { NODE, prepareNode } from "./platform.js";

// The process is started ahead of need: it locks itself down, then waits for its jobs. All are one student's.

connectPlatform(NODE);
prepareNode();
lockDown();
process.on("unhandledRejection", onStray);
process.on("uncaughtException", onStray);
process.on("beforeExit", onIdle);

async function serve(): Promise<void> {
  openChannel();
  for (let job = receive(); job; job = receive()) await runJob(job);
  process.exit(0);
}

serve().catch((error) => {
  console.error(error);
  process.exit(1);
});
