import { join } from "node:path";
import { prepareAnswer } from "../engine/answer/prepare-answer.js";
import type { Marker } from "../host/marking/marker.js";
import type { Course, Exercise, ExerciseName } from "../model/course.js";
import type { ExerciseResult } from "../model/exercise-result.js";
import { hashOf } from "../system/hash.js";
import { buildInfo } from "../system/installation.js";
import { isFinished } from "../terminal/student-view.js";
import { snapshotOf } from "./code-files.js";
import { readOwnWork } from "./own-work.js";
import { Progress } from "./progress.js";
import { isUntouched } from "./reset.js";

export interface Attempt {
  exercise: Exercise;
  result: ExerciseResult;
  /** False if the work is missing or has a syntax error, so that no check could run. */
  isReadable(): boolean;
}

/** One student's copy of the course: checks an exercise, and remembers which are finished. */
export class CourseCopy {
  readonly progress: Progress;

  constructor(
    readonly course: Course,
    private readonly marker: Marker,
  ) {
    this.progress = new Progress(course.root);
  }

  folderOf({ folder }: ExerciseName): string {
    return join(this.course.root, "exercises", folder);
  }

  async check(name: ExerciseName): Promise<Attempt> {
    const { course, marker } = this;
    const fingerprint = this.#fingerprint(name);
    const work = await readOwnWork(course.root, [name], marker);
    const marked = await marker.mark(work, [name], course.seed);
    const own = marked.exercises[0] as ExerciseResult;
    const result = { ...own, notices: [...marked.notices, ...own.notices] };
    if (fingerprint === this.#fingerprint(name))
      this.progress.update(name.folder, { checked: { fingerprint, finished: isFinished(result) } });
    const exercise = marker.exercise(name);
    return {
      exercise,
      result,
      isReadable: () => "files" in prepareAnswer(exercise, work.answers.get(name.folder)),
    };
  }

  /** Gets the next check's test process started. */
  prepare(): void {
    this.marker.prepare();
  }

  /** Checks only work that has changed. What cannot be checked is unfinished, and says why when it is opened. */
  async isFinished(name: ExerciseName): Promise<boolean> {
    const { checked } = this.progress.of(name.folder);
    if (checked?.fingerprint === this.#fingerprint(name)) return checked.finished === true;
    if (isUntouched(this.course.root, name)) return false;
    const attempt = await this.check(name).catch(() => undefined);
    this.prepare();
    return attempt !== undefined && isFinished(attempt.result);
  }

  async firstUnfinished(): Promise<ExerciseName | undefined> {
    for (const name of this.course.counted) if (!(await this.isFinished(name))) return name;
    return undefined;
  }

  #fingerprint(name: ExerciseName): string {
    return hashOf([buildInfo().hash, this.course.seed, snapshotOf(this.folderOf(name)).content]);
  }
}
