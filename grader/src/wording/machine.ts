// Failures of the grader or of the machine. None of them is the student's.

export const graderFailed = (cause: string): string => `The grader failed on this submission: ${cause}`;
