/** Wrong usage or unreadable input. The message names the cause and the next step; the exit code is 2. */
export class InputError extends Error {}

/** A mistake in the course. It is the author's to fix, and is never a student's failure. */
export class CourseError extends InputError {
  constructor(file: string, problem: string) {
    super(`The course has a mistake in ${file}\n${problem}`);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
