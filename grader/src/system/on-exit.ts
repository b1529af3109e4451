import { constants } from "node:os";

const cleanUps = new Set<() => void>();
let isListening = false;

/** Runs `cleanUp` when the process ends, by Ctrl-C too. Returns a function that cancels it. */
export function onExit(cleanUp: () => void): () => void {
  if (!isListening) {
    isListening = true;
    process.on("exit", () => {
      for (const each of cleanUps) {
        try {
          each();
        } catch {
          // One that fails must not keep the others from running.
        }
      }
    });
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    }
  }
  cleanUps.add(cleanUp);
  return () => void cleanUps.delete(cleanUp);
}
