import type { ExerciseResult } from "../../model/exercise-result.js";
import type { GradedSubmission } from "../../model/result.js";

/** One run of `autograde`. */
export interface Run {
  /** The student's work. */
  submission: string;
  /** Where the platform's files go. */
  out: string;
  /** On GitHub, whether to announce the points as the reporter action would. */
  announcesPoints?: boolean;
}

export interface Marked {
  title: string;
  /** In full. Show students `forStudents(result)`. */
  result: GradedSubmission;
  /** True of a copy of a teacher's own starter, which has no grader for the student to run. */
  lacksGrader?: boolean;
  /** A file of the student's, by its path from the top of their repository. */
  pathTo(exercise: Pick<ExerciseResult, "folder">, file: string): string;
}

/** A service that runs an autograder. A new one is a file that exports this, and a line in `services.ts`. */
export interface Service {
  isHere(folder: string): boolean;
  /** The defaults for a run, from the working folder. */
  folders: Pick<Run, "submission" | "out">;
  /** True if students cannot read the run, so that hidden checks run unless the teacher says not. */
  keepsSecrets: boolean;
  /** The files that it writes in `out`. Earlier ones are removed first, so that none passes for this run's. */
  files: readonly string[];
  report(marked: Marked, run: Run): void;
  /** The grader or the course failed. What this leaves must not read as a mark. */
  reportFailure?(reason: string, run: Run): void;
}
