import type { CourseCheck } from "../../model/course.js";
import type { TestError, Verdict } from "../../model/runner-protocol.js";

/** One test file, and what has been heard of it so far. */
export interface SuiteRun {
  exercise: number;
  path: string;
  cpuMs: number;
  ownerOf(titles: readonly string[]): CourseCheck | undefined;
  /** Each test's `describe` titles and its own. Absent if the file did not load. */
  tests?: string[][];
  skipped?: string[][];
  verdicts: Map<number, Verdict>;
  loadFailure?: Verdict;
  strays: TestError[];
  /** The last runaway in a timer that the running test had not set. */
  leftoverRunaway?: Verdict;
}
