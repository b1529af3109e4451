import type { AnswerRun } from "../../../src/engine/run-answer.js";
import { messageOf } from "../../../src/model/errors.js";
import type { SiteExercise } from "../../../src/model/site.js";
import { CHECKER_BUSY } from "../../../src/wording/answer.js";
import { ABANDONED, type Checked, type Work } from "../../protocol.js";
import { areSame } from "../own-files.js";
import { course } from "../parts.js";
import { Engine, EngineStuck } from "./engine.js";

/** A check starts once typing has paused for this long. A key that is held down repeats sooner. */
const PAUSE_MS = 40;
/** A syntax error is most often a line that is half typed, so it waits for a longer pause. */
const LONG_PAUSE_MS = 900;
/** Tests that have run for this long are ended when there is newer work. Quicker ones are not worth a new worker. */
const PATIENCE_MS = 1000;

/** Why there is no verdict. */
export interface Trouble {
  trouble: string;
  isOwnCode: boolean;
}

interface Listeners {
  workOn(source: SiteExercise): Work;
  onChecked(work: Work, outcome: Checked | Trouble): void;
  /** Another exercise that is worth checking while nothing else is wanted. */
  nextInBackground(): SiteExercise | undefined;
}

/** Decides when to check. One check runs at a time, and a verdict is given only if the work is still as it was. */
export class Checker {
  readonly #engine = new Engine("marks");
  #wanted: SiteExercise | undefined;
  /** Set while a check runs. */
  #startedAt: number | undefined;
  /** Set from a keystroke until the check that follows it. */
  #pause: ReturnType<typeof setTimeout> | undefined;
  #patience: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly listeners: Listeners) {}

  checkAfterTyping(source: SiteExercise): void {
    this.#makeWay();
    const pause = setTimeout(async () => {
      const work = this.listeners.workOn(source);
      const isReadable = await this.#engine.call("isReadable", work).catch(() => true);
      if (this.#pause !== pause) return;
      if (isReadable) this.checkNow(source);
      else this.#pause = setTimeout(() => this.checkNow(source), LONG_PAUSE_MS - PAUSE_MS);
    }, PAUSE_MS);
    this.#pause = pause;
  }

  checkNow(source: SiteExercise): void {
    this.#makeWay();
    this.#wanted = source;
    void this.checkWhatIsLeft();
  }

  async checkWhatIsLeft(): Promise<void> {
    if (this.#startedAt !== undefined) return;
    for (let source = this.#takeNext(); source; source = this.#takeNext()) {
      const work = this.listeners.workOn(source);
      this.#startedAt = performance.now();
      const outcome = await this.#engine.call("check", work, course.seed).catch(asTrouble);
      this.#startedAt = undefined;
      clearTimeout(this.#patience);
      const isAsItWas = areSame(work.files, this.listeners.workOn(source).files);
      if (!isAsItWas || wasAbandoned(outcome)) continue;
      if (this.#wanted === source) this.#wanted = undefined;
      this.listeners.onChecked(work, outcome);
    }
  }

  /** Runs the student's own file. Abandoning a check's tests ends this too, so it is then begun again. */
  async run(work: Work): Promise<AnswerRun | Trouble> {
    const outcome = await this.#engine.call("run", work, course.seed).catch(asTrouble);
    return wasAbandoned(outcome) ? this.run(work) : outcome;
  }

  /** For a newer check. */
  #makeWay(): void {
    clearTimeout(this.#pause);
    clearTimeout(this.#patience);
    this.#pause = undefined;
    this.#wanted = undefined;
    if (this.#startedAt === undefined) return;
    const abandon = (): void => {
      this.#engine.abandonTests();
      // The engine may have been between two jobs.
      this.#patience = setTimeout(abandon, PATIENCE_MS);
    };
    this.#patience = setTimeout(abandon, this.#startedAt + PATIENCE_MS - performance.now());
  }

  #takeNext(): SiteExercise | undefined {
    const wanted = this.#wanted;
    this.#wanted = undefined;
    return wanted ?? (this.#pause ? undefined : this.listeners.nextInBackground());
  }
}

function wasAbandoned(outcome: object): boolean {
  return "trouble" in outcome && outcome.trouble === ABANDONED;
}

function asTrouble(error: unknown): Trouble {
  const isOwnCode = error instanceof EngineStuck;
  return { trouble: isOwnCode ? CHECKER_BUSY : messageOf(error), isOwnCode };
}
