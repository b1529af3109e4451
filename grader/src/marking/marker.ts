import type { Sandboxes } from "../checks/behaviour/sandboxes.js";
import { checkSubmission } from "../checks/check-submission.js";
import { cacheCompiler } from "../compiler/load.js";
import { type Exercise, type ExerciseName, isHiddenFile } from "../course/course.js";
import { loadExercise } from "../course/load-exercise.js";
import type { GradedSubmission } from "../result/result.js";
import { hashOf } from "../shared/hash.js";
import type { Submission } from "../submission/submission.js";

/** Marks submissions one after another in this process, with the compiler and the course kept warm. */
export class Marker {
  readonly #loaded = new Map<string, Exercise>();
  #hasMetRealWork = false;

  constructor(
    private readonly courseRoot: string,
    private readonly sandboxes: Sandboxes,
  ) {}

  exercise(name: ExerciseName): Exercise {
    const exercise = this.#loaded.get(name.folder) ?? loadExercise(this.courseRoot, name);
    this.#loaded.set(name.folder, exercise);
    return exercise;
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
  ): Promise<GradedSubmission> {
    const exercises = names.map((name) => this.exercise(name));
    const result = await checkSubmission(submission, exercises, seed, this.sandboxes);
    this.#hasMetRealWork ||= result.exercises.some(({ score, maxScore }) => score > maxScore / 2);
    return result;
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
