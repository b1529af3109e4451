import { writeSync } from "node:fs";
import type { Message } from "../model/runner-protocol.js";

const FULL_PIPE_PAUSE_MS = 5;

let token = "";

export function openChannel(jobToken: string): void {
  token = jobToken;
}

/** Synchronous, so a verdict is out before the next test can hang. */
export function send(message: Message): void {
  // ASCII text needs no Buffer, so the token passes through nothing that student code can reach.
  const json = JSON.stringify(message).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  for (let rest = `\n${token}${json}\n`; rest; ) {
    try {
      rest = rest.slice(writeSync(1, rest));
    } catch (error) {
      // The student's recursion can use up the stack just here.
      if (error instanceof RangeError) throw error;
      // Anything but a full pipe means that the grader is gone.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") process.exit(1);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_PAUSE_MS);
    }
  }
}
