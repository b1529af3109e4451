import type { CourseCheck } from "../../model/course.js";
import type { Failure } from "../../model/failure.js";

/** Every check of an exercise, with its failure or `undefined` for a pass. */
export type Outcomes = ReadonlyMap<CourseCheck, Failure | undefined>;

/** For each check that is skipped, the check that it waits on. */
export type Waiting = ReadonlyMap<CourseCheck, CourseCheck>;
