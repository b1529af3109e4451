import { setImmediate } from "node:timers/promises";

const LONGEST_TURN_MS = 10;

let turnEnds = 0;

/** Awaited in long loops, so that `review` goes on answering while it writes a large class's files. */
export async function giveWay(): Promise<void> {
  if (performance.now() < turnEnds) return;
  await setImmediate();
  turnEnds = performance.now() + LONGEST_TURN_MS;
}
