import { writeSync } from "node:fs";
import type { Message } from "./protocol.js";

let token = "";

export function openChannel(jobToken: string): void {
  token = jobToken;
}

/** Synchronous, so a verdict is out before the next test can hang. */
export function send(message: Message): void {
  const line = Buffer.from(`\n${token}${JSON.stringify(message)}\n`);
  for (let sent = 0; sent < line.length; ) {
    try {
      sent += writeSync(1, line, sent);
    } catch (error) {
      // Anything but a full pipe means that the grader is gone.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") process.exit(1);
    }
  }
}
