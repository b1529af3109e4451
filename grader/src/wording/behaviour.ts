import type { StopReason } from "../sandbox/protocol.js";

export const WRONG_RESULT = "Your code does not give what the test expects.";
export const DID_NOT_THROW = "Your code should throw an error here, and it does not.";
export const CODE_THREW = "Your code threw an error that the test did not expect. Look at the line shown.";
export const TEST_COULD_NOT_GO_ON =
  "The test could not go on with what your code gave it. Check what you return, and what you let through.";
export const DID_NOT_FINISH = "The test did not run to its end.";
export const OUTPUT_CUT = "(the rest is left out)";
export const STRAY_ERROR =
  "An error came from a timer or a promise that nothing was waiting for. Await it, or catch the error.";

export const STOPPED: Readonly<Record<StopReason, string>> = {
  loop: "Your code was still running when its time was up. Look for a loop or a recursion that never ends.",
  "never-settles":
    "Your code waits for something that never happens. Make sure that every promise resolves or rejects.",
  memory: "Your code used too much memory. Look for a loop that keeps adding to an array or a string.",
  crash: "Your code brought the test runner down. Look for something that grows without end.",
};

export const refused = (what: string): string =>
  `Your code ${what}. That is not available while it is checked, and the task does not need it.`;

export const missingMethod = (name: string): string =>
  `The test calls ${name}(), and your object has no such method. Check its spelling against the README.`;

export const notAValue = (name: string): string =>
  `${name} has no value when your code runs. Export a real class, function or constant, not only its type.`;

export const whileLoading = (problem: string): string =>
  `No test could run, because your file stopped while it was being loaded. ${problem}`;
