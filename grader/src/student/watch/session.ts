import type { ExerciseName } from "../../model/course.js";
import { InputError, messageOf } from "../../model/errors.js";
import { isFinished } from "../../model/exercise-result.js";
import { nextHint } from "../../report/hints.js";
import { wasUpdated } from "../../system/installation.js";
import * as say from "../../wording/loop.js";
import type { CourseCopy } from "../course-copy.js";
import { COURSE_WIDE_FILES } from "../snapshot.js";
import { FolderWatcher } from "./folder-watcher.js";
import {
  checkedOf,
  type Display,
  exercisesToList,
  indexOfCurrent,
  nextOf,
  type Problem,
  type WatchState,
} from "./watch-state.js";

/** A second may start, so that the save that mends an endless loop does not wait for the loop. */
const CHECKS_AT_ONCE = 2;
const LIST_STEPS: Readonly<Record<string, number>> = { down: 1, j: 1, up: -1, k: -1 };

/** Watch mode, apart from how it is shown: which exercise is open, when it is checked, and what keys do. */
export class Session {
  readonly state: WatchState;
  #watcher: FolderWatcher | undefined;
  #otherWatchers: FolderWatcher[] = [];
  /** Checks are numbered as they are asked for, and only the last one's verdict is shown. */
  #lastAsked = 0;
  #lastStarted = 0;
  #checksRunning = 0;
  #isFileRunning = false;

  constructor(
    private readonly copy: CourseCopy,
    private readonly display: Display,
    private readonly named: ExerciseName | undefined,
  ) {
    this.state = { exercises: exercisesToList(copy.course, named), finished: new Set(), isChecking: true };
  }

  async start(): Promise<void> {
    const { state, named } = this;
    state.finished = await this.#finishedBesides(named);
    this.#open(named ?? nextOf(state) ?? (state.exercises.at(-1) as ExerciseName));
  }

  press(key: string): void {
    const { current, cursor } = this.state;
    if (!current) return;
    const next = nextOf(this.state);
    if (cursor !== undefined) this.#pressInList(key, cursor);
    else if (key === "r") this.#checkAfresh(current);
    else if (key === "x") void this.#runFile(current);
    else if (key === "n" && next) this.#open(next);
    else if (key === "l") this.#showList();
    else if (key === "h") this.#showHint();
  }

  #showList(): void {
    if (this.display.hasCursor) this.state.cursor = Math.max(0, indexOfCurrent(this.state));
    this.display.show(this.state, "list");
  }

  #pressInList(key: string, cursor: number): void {
    const { state } = this;
    const count = state.exercises.length;
    const moved = (cursor + (LIST_STEPS[key] ?? 0) + count) % count;
    state.cursor = ["enter", "escape", "l"].includes(key) ? undefined : moved;
    if (key === "enter") this.#open(state.exercises[moved] as ExerciseName);
    else this.display.show(state, "list");
  }

  #showHint(): void {
    const checked = checkedOf(this.state);
    if (!checked) return;
    this.state.hint = nextHint(checked, this.copy.progress, checked.result.started);
    this.state.run = undefined;
    this.display.show(this.state, "hint");
  }

  async #runFile(name: ExerciseName): Promise<void> {
    if (this.#isFileRunning) return;
    this.#isFileRunning = true;
    // A save just before the key is taken in first, so that its check does not count as a later one.
    this.#watcher?.poll();
    const asked = this.#lastAsked;
    const run = await orProblem(() => this.copy.run(name));
    this.#isFileRunning = false;
    this.copy.prepare();
    if (asked !== this.#lastAsked) return;
    this.state.run = run;
    this.display.show(this.state, "run");
  }

  #open(name: ExerciseName): void {
    Object.assign(this.state, { current: name, verdict: undefined, hint: undefined });
    this.#watcher?.close();
    this.#watcher = new FolderWatcher(this.copy.folderOf(name), () => this.#check(), COURSE_WIDE_FILES);
    this.#watchOthers();
    this.#check();
  }

  #checkAfresh(name: ExerciseName): void {
    this.copy.forget(name);
    this.#check();
  }

  #check(): void {
    this.#lastAsked += 1;
    Object.assign(this.state, { isChecking: true, run: undefined });
    this.display.show(this.state, "status");
    void this.#checkUntilCurrent();
  }

  async #checkUntilCurrent(): Promise<void> {
    if (this.#checksRunning === CHECKS_AT_ONCE) return;
    this.#checksRunning += 1;
    while (this.#lastStarted < this.#lastAsked) {
      const number = this.#lastAsked;
      this.#lastStarted = number;
      const outcome = await this.#outcomeOf(this.state.current as ExerciseName);
      // A verdict on a file that was only half saved is never shown.
      this.#watcher?.poll();
      if (number === this.#lastAsked) this.#conclude(outcome);
    }
    this.#checksRunning -= 1;
  }

  async #outcomeOf(name: ExerciseName): Promise<Partial<WatchState>> {
    const verdict = await orProblem(() => this.copy.check(name));
    const isDone = "result" in verdict && isFinished(verdict.result);
    // Before it offers the next exercise or ends the course, it makes sure of the others.
    const finished = isDone ? await this.#finishedBesides(name) : new Set(this.state.finished);
    if (isDone) finished.add(name.folder);
    else finished.delete(name.folder);
    return { verdict, finished, exercises: exercisesToList(this.copy.course, this.named) };
  }

  async #finishedBesides(open: ExerciseName | undefined): Promise<Set<string>> {
    const finished = new Set<string>();
    for (const name of exercisesToList(this.copy.course, this.named)) {
      if (name.folder !== open?.folder && (await this.copy.isFinished(name))) finished.add(name.folder);
    }
    return finished;
  }

  #conclude(outcome: Partial<WatchState>): void {
    Object.assign(this.state, outcome, { isChecking: false, hint: undefined });
    this.#watchOthers();
    this.display.show(this.state, "verdict");
    this.copy.prepare();
  }

  /** While the open exercise is shown as done, a save in another can change what comes next. */
  #watchOthers(): void {
    const { exercises, finished, current, verdict } = this.state;
    for (const watcher of this.#otherWatchers) watcher.close();
    this.#otherWatchers = [];
    if (!verdict || !current || !finished.has(current.folder)) return;

    const onSaveIn = (name: ExerciseName, act: () => void): void =>
      void this.#otherWatchers.push(new FolderWatcher(this.copy.folderOf(name), act));
    for (const name of exercises) {
      if (name.folder !== current.folder && finished.has(name.folder)) onSaveIn(name, () => this.#check());
    }
    // Starting on the exercise that is offered accepts the offer, which needs no keyboard.
    const offered = nextOf(this.state);
    if (offered) onSaveIn(offered, () => this.#open(offered));
  }
}

async function orProblem<T>(work: () => Promise<T>): Promise<T | Problem> {
  try {
    return wasUpdated() ? { problem: say.GRADER_WAS_UPDATED } : await work();
  } catch (error) {
    return {
      problem: error instanceof InputError ? error.message : `${say.GRADER_FAILED}\n${messageOf(error)}`,
    };
  }
}
