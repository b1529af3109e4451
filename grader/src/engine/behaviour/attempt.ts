import type { Ending, Frame, Leftover, Message, Verdict } from "../../model/runner-protocol.js";
import type { SuiteRun } from "./suite-run.js";

const STRAYS_KEPT = 3;

/** What one process has said. It fills in the waiting runs, and takes each off the list as it is done. */
export class Attempt {
  hasStarted = false;
  /** Whether the first of the waiting files has loaded. */
  isLoaded = false;
  /** False once anything has run in this process before what is running now. */
  isFresh = true;
  lastSeenAt: Frame | undefined;
  /** As of the last word: set if a timer was running that the current test had not set. */
  leftover: Leftover | undefined;
  stoppedVerdict: Verdict | undefined;

  constructor(private readonly waiting: SuiteRun[]) {}

  /** For whatever was running when the process ended. One that never started is the grader's own failure. */
  lastVerdict({ reason, log }: Ending): Verdict {
    if (!this.hasStarted) throw new Error(`The test runner did not start.\n${log}`);
    const unheard = {
      passed: false,
      stopped: reason,
      lastLine: this.lastSeenAt,
      used: [],
      missing: [],
      output: "",
    };
    return this.stoppedVerdict ?? unheard;
  }

  hear(message: Message): void {
    const [run] = this.waiting;
    this.hasStarted = true;
    if (!run) return;
    if (message.kind !== "stray") {
      this.lastSeenAt = "at" in message ? message.at : undefined;
      this.leftover = "leftover" in message ? message.leftover : undefined;
    }

    if (message.kind === "stopped") this.stoppedVerdict = message.verdict;
    else if (message.kind === "load-failed") run.loadFailure = message.verdict;
    else if (message.kind === "stray" && run.strays.length < STRAYS_KEPT) run.strays.push(message.error);
    else if (message.kind === "collected") {
      run.tests = message.tests;
      run.skipped = message.skipped;
      this.isLoaded = true;
    } else if (message.kind === "verdict") {
      run.verdicts.set(message.test, message.verdict);
      this.isFresh = false;
    } else if (message.kind === "suite-done") {
      this.waiting.shift();
      this.isLoaded = this.isFresh = false;
    }
  }
}
