import { checkSubmission } from "../../engine/check-submission.js";
import { connectHost } from "../../engine/host.js";
import type { LoadedExercise } from "../../engine/rubric/check.js";
import { type ExerciseName, isHiddenFile } from "../../model/course.js";
import type { GradedSubmission } from "../../model/result.js";
import type { Submission } from "../../model/submission.js";
import { hashOf } from "../../system/hash.js";
import { loadExercise } from "../course/load-exercise.js";
import { cacheCompiler } from "../load-compiler.js";
import { nodeHost } from "../node-host.js";
import type { Sandboxes } from "../sandbox/sandboxes.js";
import { gradedSubmission } from "./graded.js";

/** Marks submissions one after another in this process, with the compiler and the course kept warm. */
export class Marker {
  readonly #loaded = new Map<string, LoadedExercise>();
  #hasMetRealWork = false;

  constructor(
    private readonly courseRoot: string,
    private readonly sandboxes: Sandboxes,
  ) {
    connectHost(nodeHost(sandboxes));
  }

  exercise(name: ExerciseName): LoadedExercise {
    const exercise = this.#loaded.get(name.folder) ?? loadExercise(this.courseRoot, name);
    this.#loaded.set(name.folder, exercise);
    return exercise;
  }

  /** From now on, no mark is for the record. */
  startPractice(): void {
    connectHost({ ...nodeHost(this.sandboxes), isPractice: true });
  }

  /** The exercise is read from the disk again when it is next needed. */
  forget(name: ExerciseName): void {
    this.#loaded.delete(name.folder);
  }

  /** From now on, marks these as a copy of the course with no `hidden/` would. */
  withholdHidden(names: readonly ExerciseName[]): void {
    for (const name of names) {
      const exercise = this.exercise(name);
      this.#loaded.set(name.folder, {
        ...exercise,
        checks: exercise.checks.filter((check) => !check.hidden),
        withheld: [...exercise.withheld, ...exercise.checks.filter((check) => check.hidden)],
        testFiles: new Map([...exercise.testFiles].filter(([path]) => !isHiddenFile(path))),
        hash: hashOf([exercise.hash, "public"]),
      });
    }
  }

  async mark(
    submission: Submission,
    names: readonly ExerciseName[],
    seed: number,
    options: { findMends?: boolean } = {},
  ): Promise<GradedSubmission> {
    const exercises = names.map((name) => this.exercise(name));
    const marks = await checkSubmission(submission, exercises, seed, options);
    this.#hasMetRealWork ||= marks.exercises.some(({ score, maxScore }) => score > maxScore / 2);
    return gradedSubmission(submission, marks.exercises);
  }

  /** Starts the next submission's test process now. */
  prepare(): void {
    this.sandboxes.prepare();
  }

  async close(): Promise<void> {
    cacheCompiler(this.#hasMetRealWork ? "deep" : "shallow");
    await this.sandboxes.close();
  }
}
