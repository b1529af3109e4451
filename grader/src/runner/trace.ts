import { type Frame, LIMITS, type TestError, type Verdict } from "../model/runner-protocol.js";

/** What the student's code has done since the current test, or the loading of its file, began. */
class Trace {
  file = "";
  line = 0;
  output = "";
  answerThrew: true | undefined;
  readonly used = new Set<string>();
  readonly missing = new Set<string>();
  /** The first refusal. If the code catches it and the test then fails, this is the likely reason. */
  refused: TestError | undefined;
  /** The first error that nothing caught. If the test then waits for ever, this is the likely reason. */
  stray: TestError | undefined;
  /** A refusal that fails the test even if the code catches it. */
  forbidden: TestError | undefined;

  get lastLine(): Frame | undefined {
    return this.line ? { file: this.file, line: this.line } : undefined;
  }

  get isOutputFull(): boolean {
    return this.output.length > LIMITS.outputCharacters;
  }

  print(text: string): void {
    if (!this.isOutputFull) this.output += text.slice(0, LIMITS.outputCharacters + 1 - this.output.length);
  }

  verdict(outcome: Pick<Verdict, "passed" | "error" | "stopped" | "lastLine">): Verdict {
    return {
      lastLine: this.lastLine,
      ...outcome,
      used: [...this.used],
      missing: [...this.missing],
      output: this.output,
      answerThrew: this.answerThrew,
    };
  }
}

export let trace: Trace = new Trace();

export function startTrace(): void {
  trace = new Trace();
}
