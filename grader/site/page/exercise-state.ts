import type { AnswerRun } from "../../src/engine/run-answer.js";
import type { Exercise } from "../../src/model/course.js";
import type { SiteExercise } from "../../src/model/site.js";
import type { Hint } from "../../src/report/hints.js";
import type { Checked, Work } from "../protocol.js";
import type { Trouble } from "./engine/checker.js";
import { areSame } from "./own-files.js";
import type { Standing } from "./saving/formats.js";
import { fingerprintOf, SavedProgress } from "./saving/saved-progress.js";
import { SavedWork } from "./saving/saved-work.js";

export type FileKind = "own" | "given" | "test";

/** All that the page knows of one exercise. */
export class ExerciseState {
  readonly exercise: Exercise;
  readonly saved: SavedWork;
  readonly progress: SavedProgress;
  /** The latest verdict, and the work that it is of. */
  checked: { work: Work; outcome: Checked | Trouble } | undefined;
  run: AnswerRun | Trouble | "running" | undefined;
  hint: Hint | undefined;
  #path: string | undefined;

  constructor(readonly source: SiteExercise) {
    this.exercise = source.exercise;
    this.saved = new SavedWork(source);
    this.progress = new SavedProgress(source.exercise);
  }

  get work(): Work {
    return { source: this.source, files: this.saved.files };
  }

  /** The files that have tabs: the entry, the student's others, and the given ones. */
  get paths(): string[] {
    const { entry, given } = this.exercise;
    const all = [...[...this.saved.files.keys()].sort(), ...given.keys()];
    return [...all.filter((path) => path === entry), ...all.filter((path) => path !== entry)];
  }

  /** The file in the editor. */
  get path(): string {
    const chosen = this.#path;
    return chosen && this.file(chosen) ? chosen : (this.paths[0] as string);
  }

  set path(path: string) {
    this.#path = path;
  }

  file(path: string): { text: string; kind: FileKind } | undefined {
    const { given, testFiles } = this.exercise;
    const places = { own: this.saved.files, given, test: testFiles };
    for (const kind of ["own", "given", "test"] as const) {
      const text = places[kind].get(path);
      if (text !== undefined) return { text, kind };
    }
    return undefined;
  }

  get verdict(): Checked | undefined {
    const outcome = this.checked?.outcome;
    return outcome && "result" in outcome ? outcome : undefined;
  }

  /** Nothing if the work has changed since. */
  get currentVerdict(): Checked | undefined {
    return this.checked && areSame(this.checked.work.files, this.saved.files) ? this.verdict : undefined;
  }

  record(work: Work, outcome: Checked | Trouble): void {
    this.checked = { work, outcome };
    if (!("result" in outcome)) return;
    const { score, maxScore, started } = outcome.result;
    const standing = { fingerprint: fingerprintOf(work), score, maxScore, started };
    this.progress.update(this.exercise.folder, { standing });
  }

  /** The last score. It may be of earlier work. */
  get standing(): Standing | undefined {
    return this.saved.isUntouched ? undefined : this.progress.of().standing;
  }

  get isDone(): boolean {
    const { standing } = this;
    return standing !== undefined && standing.score === standing.maxScore;
  }

  /** True if the work, or the exercise, has changed since its score was found. */
  get needsCheck(): boolean {
    if (this.saved.isUntouched) return false;
    const tried = [this.standing?.fingerprint, this.checked && fingerprintOf(this.checked.work)];
    return !tried.includes(fingerprintOf(this.work));
  }
}
