import { readSync, writeSync } from "node:fs";
import type { Job, Message } from "../../model/runner-protocol.js";

// A line of JSON for each job and each message. The very first line that comes in is the token.

const BUSY_PIPE_PAUSE_MS = 5;
const CHUNK_BYTES = 64 * 1024;
const NEWLINE = 10;

/** Starts every line that goes out. Student code never sees it, so it cannot forge a verdict. */
let token = "";
let unread = Buffer.alloc(0);

export function openChannel(): void {
  token = readLine() ?? "";
}

/** Waits for the next job. Gives nothing once the grader has no more. */
export function receive(): Job | undefined {
  const line = readLine();
  return line ? JSON.parse(line) : undefined;
}

export function send(message: Message): void {
  // ASCII text needs no Buffer, so the token passes through nothing that student code can reach.
  const json = JSON.stringify(message).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  for (let rest = `\n${token}${json}\n`; rest; ) rest = rest.slice(whenReady(() => writeSync(1, rest)));
}

function readLine(): string | undefined {
  const chunks = [unread];
  while (!chunks.at(-1)?.includes(NEWLINE)) {
    const chunk = Buffer.alloc(CHUNK_BYTES);
    const count = whenReady(() => readSync(0, chunk));
    if (count === 0) return undefined;
    chunks.push(chunk.subarray(0, count));
  }
  const all = Buffer.concat(chunks);
  const end = all.indexOf(NEWLINE);
  unread = all.subarray(end + 1);
  return all.toString("utf8", 0, end);
}

function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      // The student's recursion can use up the stack just here.
      if (error instanceof RangeError) throw error;
      const { code } = error as NodeJS.ErrnoException;
      // This is how Windows ends a pipe.
      if (code === "EOF") process.exit(0);
      // Anything but a busy pipe means that the grader is gone.
      if (code !== "EAGAIN") process.exit(1);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BUSY_PIPE_PAUSE_MS);
    }
  }
}
