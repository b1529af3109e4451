// The order matters: each of these sees the globals as the one before has left them.
import "./utc.js";
import "./node/globals.js";
import "../../src/runner/fault-secrecy.js";

import { messageOf } from "../../src/model/errors.js";
import type { Job } from "../../src/model/runner-protocol.js";
import { lockDown } from "../../src/runner/lockdown.js";
import { prepareNode } from "../../src/runner/node/platform.js";
import { connectPlatform } from "../../src/runner/platform.js";
import { onIdle, onStray, runJob } from "../../src/runner/run-job.js";
import { browserPlatform, isFindingSyntaxError } from "./platform.js";
import { watchForIdleness } from "./turns.js";
import { removeWorkerGlobals } from "./worker-globals.js";

// The runner's worker. It locks itself down, and is then handed the port on which its jobs come.

addEventListener("message", ({ ports: [port] }) => port && serve(port), { once: true });
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  onStray(event.reason);
});
addEventListener("error", (event) => {
  event.preventDefault();
  if (!isFindingSyntaxError) onStray(event.error);
});

function serve(port: MessagePort): void {
  const fail = (error: unknown): void => port.postMessage({ kind: "fault", message: messageOf(error) });
  try {
    connectPlatform(browserPlatform(port));
    prepareNode();
    lockDown();
    removeWorkerGlobals();
  } catch (error) {
    fail(error);
    return;
  }
  port.onmessage = ({ data }: MessageEvent<Job>) => {
    const stopWatching = watchForIdleness(onIdle);
    runJob(data).catch(fail).finally(stopWatching);
  };
}
