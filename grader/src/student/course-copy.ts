import { existsSync } from "node:fs";
import { join } from "node:path";
import { prepareAnswer } from "../engine/answer/prepare-answer.js";
import { type AnswerRun, runAnswer } from "../engine/run-answer.js";
import type { Marker } from "../host/marking/marker.js";
import {
  COURSE_ONLY,
  type Course,
  type Exercise,
  type ExerciseName,
  sourceFolderOf,
} from "../model/course.js";
import { type ExerciseResult, isFinished, openFailures } from "../model/exercise-result.js";
import type { CheckedExercise } from "../report/hints.js";
import { hashOf } from "../system/hash.js";
import { buildInfo } from "../system/installation.js";
import type { Invocation } from "../terminal/student-view.js";
import { explainingDamage, readOwnCourse } from "./handout-damage.js";
import { markOwnWork, readOwnWork } from "./own-work.js";
import { Progress } from "./progress.js";
import { isUntouched } from "./reset.js";
import { COURSE_WIDE_FILES, changesBetween, type Snapshot, snapshotOf } from "./snapshot.js";

export interface OwnRun extends AnswerRun {
  entry: string;
  sources: ExerciseResult["sources"];
}

/** One student's copy of the course: checks an exercise as the disk has it now, and remembers which are finished. */
export class CourseCopy {
  readonly progress: Progress;
  /** By folder: the exercise that the marker holds, and the files as they were when it was last used. */
  readonly #loaded = new Map<string, { exercise: Exercise; snapshot: Snapshot }>();

  constructor(
    public course: Course,
    private readonly marker: Marker,
    private readonly invocation: Invocation,
  ) {
    this.progress = new Progress(course.root);
  }

  folderOf({ folder }: ExerciseName): string {
    return join(this.course.root, "exercises", folder);
  }

  async check(name: ExerciseName): Promise<CheckedExercise> {
    const snapshot = this.#catchUp(name);
    const { work, marked } = await markOwnWork(this.course, [name], this.marker, this.invocation);
    const exercise = this.marker.exercise(name);
    const own = marked.exercises[0] as ExerciseResult;
    const result = { ...own, notices: [...marked.notices, ...own.notices] };

    // If a file changed meanwhile, this verdict is of neither its old text nor its new.
    if (changesBetween(snapshot, this.#snapshot(name)).length === 0) {
      this.#loaded.set(name.folder, { exercise, snapshot });
      const checked = { fingerprint: fingerprintOf(snapshot), finished: isFinished(result) };
      this.progress.update(name.folder, { checked });
    }
    const isReadable = (): boolean => "files" in prepareAnswer(exercise, work.answers.get(name.folder));
    return { exercise, result, isReadable };
  }

  /** Runs the student's own file, with no test. */
  async run(name: ExerciseName): Promise<OwnRun> {
    this.#catchUp(name);
    const { root, seed } = this.course;
    const work = await explainingDamage(root, [name], this.invocation, () =>
      readOwnWork(this.course, [name], this.marker),
    );
    const exercise = this.marker.exercise(name);
    const handedIn = work.answers.get(name.folder);
    const files = { entry: exercise.entry, sources: Object.fromEntries(handedIn?.files ?? []) };
    const answer = prepareAnswer(exercise, handedIn);
    if ("files" in answer) return { ...files, ...(await runAnswer(answer, seed)) };

    // A check says more of a file that cannot be read, since it tries ways to mend it.
    const [checked] = openFailures((await this.check(name)).result);
    const failure = checked?.mend ? { ...checked, message: checked.message ?? "", hint: undefined } : answer;
    return { ...files, output: "", isCut: false, failure, notices: [] };
  }

  /** Gets the next check's test process started. */
  prepare(): void {
    this.marker.prepare();
  }

  /** The next check reads the exercise again, and with it any file elsewhere that its rubric imports. */
  forget(name: ExerciseName): void {
    if (this.#isDeleted(name)) return;
    this.#loaded.delete(name.folder);
    this.marker.forget(name);
  }

  /** Checks only work that has changed. What cannot be checked is unfinished, and says why when it is opened. */
  async isFinished(name: ExerciseName): Promise<boolean> {
    const { checked } = this.progress.of(name.folder);
    if (checked?.fingerprint === fingerprintOf(this.#snapshot(name))) return checked.finished;
    if (isUntouched(this.course.root, name)) return false;
    const fresh = await this.check(name).catch(() => undefined);
    this.prepare();
    return fresh !== undefined && isFinished(fresh.result);
  }

  async firstUnfinished(): Promise<ExerciseName | undefined> {
    for (const name of this.course.counted) if (!(await this.isFinished(name))) return name;
    return undefined;
  }

  /** Reads the course again, and drops the loaded exercise if more than the answer has changed. */
  #catchUp(name: ExerciseName): Snapshot {
    const snapshot = this.#snapshot(name);
    if (this.#isDeleted(name)) return snapshot;
    this.course = readOwnCourse(this.course.root, this.invocation);
    const last = this.#loaded.get(name.folder);
    const isCurrent =
      last && changesBetween(last.snapshot, snapshot).every((path) => isInAnswer(path, last.exercise));
    if (!isCurrent) this.forget(name);
    return snapshot;
  }

  /** With no rubric there is nothing newer to read, so the one that was loaded goes on serving. */
  #isDeleted(name: ExerciseName): boolean {
    return !existsSync(join(this.folderOf(name), "exercise.ts"));
  }

  #snapshot(name: ExerciseName): Snapshot {
    return snapshotOf(this.folderOf(name), COURSE_WIDE_FILES);
  }
}

function fingerprintOf({ texts }: Snapshot): string {
  return hashOf([buildInfo().hash, texts]);
}

/** An answer at the top of its folder cannot be told from the files that the rubric imports. */
function isInAnswer(path: string, { entry, given, project }: Exercise): boolean {
  if (project) return project.editable.includes(path);
  const isWhereAnswersGo = path === entry || path.startsWith(`${sourceFolderOf(entry)}/`);
  return isWhereAnswersGo && !given.has(path) && !COURSE_ONLY.test(path);
}
