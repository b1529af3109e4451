import { constants } from "node:os";
import { onExit as onAnyEnding } from "signal-exit";

const cleanUps = new Set<() => void>();
let isListening = false;

/** Runs `cleanUp` when the process ends, by Ctrl-C too. Returns a function that cancels it. */
export function onExit(cleanUp: () => void): () => void {
  if (!isListening) {
    isListening = true;
    onAnyEnding(finish);
    // Node turns this signal into an error at the write that is too large. signal-exit would end the process.
    if (process.platform !== "win32") process.on("SIGXFSZ", () => undefined);
  }
  cleanUps.add(cleanUp);
  return () => void cleanUps.delete(cleanUp);
}

function finish(_code: unknown, signal: NodeJS.Signals | null): void {
  for (const cleanUp of cleanUps) {
    try {
      cleanUp();
    } catch {
      // One that fails must not keep the others from running.
    }
  }
  // Whoever started the command gets an exit code, such as 130 for Ctrl-C, and not a death by signal.
  if (signal) process.exit(128 + constants.signals[signal]);
}
