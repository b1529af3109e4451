// Failures of the grader or of the machine. None of them is the student's.

export const graderFailed = (cause: string): string => `The grader failed on this submission: ${cause}`;

export const runnerEnded = (fault: string): string =>
  `The process that runs the tests failed twice, for a reason that is not in the work. ${fault} Check that the machine has memory to spare, then try again.`;

export const couldNotStart = (cause: string): string => `It could not be started (${cause}).`;

export const endedFromOutside = (signal: string): string => `It was ended by ${signal}.`;

export const endedItself = (code: number | null, log: string): string =>
  `It ended with code ${code}${log ? `, and said: ${log}` : "."}`;

export const noVerdict = (title: string): string => `The test runner gave no verdict on "${title}".`;

export const WORKER_ENDED = "A marking process ended unexpectedly.";
