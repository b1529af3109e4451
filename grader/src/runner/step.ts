import {
  LIMITS,
  type Pace,
  type Place,
  type StopReason,
  type TestError,
  type Verdict,
} from "../model/runner-protocol.js";

/** The loading of a test file, one test, or the hooks that run before or after a group of tests. */
export type StepKind = "load" | "test" | "before" | "after";

/** One stretch of a run with a time limit of its own, and what the student's code has done in it. */
export class Step {
  output = "";
  usedAnswer = false;
  readonly used = new Set<string>();
  readonly missing = new Set<string>();
  /** The first refusal. If the code catches it and the test then fails, this is the likely reason. */
  refused: TestError | undefined;
  /** A refusal that fails the test even if the code catches it. */
  forbidden: TestError | undefined;
  syntaxError: TestError | undefined;
  thrown: TestError | undefined;
  stopped: StopReason | undefined;
  waitMs: number | undefined;
  pace: Pace | undefined;
  place: Place | undefined;

  /** `tests` answer for what goes wrong in it, even after it has ended. */
  constructor(
    readonly kind: StepKind,
    readonly tests: readonly number[] = [],
    private readonly outputCharacters: number = LIMITS.outputCharacters,
  ) {}

  get isOutputFull(): boolean {
    return this.output.length > this.outputCharacters;
  }

  print(text: string): void {
    if (!this.isOutputFull) this.output += text.slice(0, this.outputCharacters + 1 - this.output.length);
  }

  verdict(passed: boolean, error?: TestError): Verdict {
    const { stopped, waitMs, pace, place, thrown, usedAnswer, output } = this;
    const verdict = { passed, used: [...this.used], missing: [...this.missing], usedAnswer };
    return passed
      ? { ...verdict, output }
      : { ...verdict, output, error, stopped, waitMs, pace, place, thrown };
  }
}

export let step: Step = new Step("load");

export function enterStep(next: Step): void {
  step = next;
}
