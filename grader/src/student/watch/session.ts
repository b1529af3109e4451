import type { ExerciseName } from "../../model/course.js";
import { InputError, messageOf } from "../../model/errors.js";
import { isFinished } from "../../terminal/student-view.js";
import { GRADER_FAILED } from "../../wording/loop.js";
import type { CourseCopy } from "../course-copy.js";
import { nextHint } from "../hints.js";
import { FolderWatcher } from "./folder-watcher.js";
import { attemptOf, type Display, nextOf, type WatchState } from "./watch-state.js";

/** A second may start, so that the save that mends an endless loop does not wait for the loop. */
const CHECKS_AT_ONCE = 2;

/** Watch mode, apart from how it is shown: which exercise is open, when it is checked, and what keys do. */
export class Session {
  readonly state: WatchState;
  #watcher: FolderWatcher | undefined;
  #nextWatcher: FolderWatcher | undefined;
  /** Checks are numbered as they are asked for, and only the last one's verdict is shown. */
  #asked = 0;
  #started = 0;
  #running = 0;

  constructor(
    private readonly copy: CourseCopy,
    private readonly display: Display,
    exercises: readonly ExerciseName[],
  ) {
    this.state = { exercises, finished: new Set(), isChecking: true };
  }

  async start(named: ExerciseName | undefined): Promise<void> {
    const { exercises, finished } = this.state;
    for (const name of exercises) {
      if (name !== named && (await this.copy.isFinished(name))) finished.add(name.folder);
    }
    this.#open(named ?? nextOf(this.state) ?? (exercises.at(-1) as ExerciseName));
  }

  press(key: string): void {
    const { state, display } = this;
    if (!state.current) return;
    const [attempt, next] = [attemptOf(state), nextOf(state)];
    if (state.cursor !== undefined) this.#pressInList(key, state.cursor);
    else if (key === "r") this.#check();
    else if (key === "n" && next) this.#open(next);
    else if (key === "l") {
      if (display.hasCursor) state.cursor = state.exercises.indexOf(state.current);
      display.show(state, "list");
    } else if (key === "h" && attempt) {
      state.hint = nextHint(attempt, this.copy.progress, attempt.result.started);
      display.show(state, "hint");
    }
  }

  #pressInList(key: string, cursor: number): void {
    const { state } = this;
    const step = ["down", "j"].includes(key) ? 1 : ["up", "k"].includes(key) ? -1 : 0;
    const moved = (cursor + step + state.exercises.length) % state.exercises.length;
    state.cursor = ["enter", "escape", "l"].includes(key) ? undefined : moved;
    if (key === "enter") this.#open(state.exercises[cursor] as ExerciseName);
    else this.display.show(state, "list");
  }

  #open(name: ExerciseName): void {
    Object.assign(this.state, { current: name, verdict: undefined, hint: undefined });
    this.#watcher?.close();
    this.#nextWatcher?.close();
    this.#watcher = new FolderWatcher(this.copy.folderOf(name), () => this.#check());
    this.#check();
  }

  #check(): void {
    this.#asked += 1;
    this.state.isChecking = true;
    this.display.show(this.state, "status");
    void this.#work();
  }

  async #work(): Promise<void> {
    if (this.#running === CHECKS_AT_ONCE) return;
    this.#running += 1;
    while (this.#started < this.#asked) {
      const [number, name] = [this.#asked, this.state.current as ExerciseName];
      this.#started = number;
      const verdict = await this.copy.check(name).catch((error: unknown) => ({
        problem: error instanceof InputError ? error.message : `${GRADER_FAILED}\n${messageOf(error)}`,
      }));
      // A verdict on a file that was only half saved is never shown.
      this.#watcher?.look();
      if (number === this.#asked) this.#conclude(name, verdict);
    }
    this.#running -= 1;
  }

  #conclude({ folder }: ExerciseName, verdict: WatchState["verdict"]): void {
    const { state } = this;
    Object.assign(state, { verdict, isChecking: false, hint: undefined });
    const attempt = attemptOf(state);
    if (attempt && isFinished(attempt.result)) state.finished.add(folder);
    else state.finished.delete(folder);

    // Starting on the exercise that is offered accepts the offer, which needs no keyboard.
    const offered = state.finished.has(folder) ? nextOf(state) : undefined;
    this.#nextWatcher?.close();
    this.#nextWatcher = offered && new FolderWatcher(this.copy.folderOf(offered), () => this.#open(offered));
    this.display.show(state, "verdict");
    this.copy.prepare();
  }
}
