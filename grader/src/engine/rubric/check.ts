import type { CheckSettings, Exercise } from "../../model/course.js";
import type { Failure } from "../../model/failure.js";
import type { Answer } from "../structure/answer.js";

export interface Rule {
  (answer: Answer): Failure | undefined;
  /** For a rule of the course's own that has given no verdict. Throws if it gives none on the reference answer either. */
  refuseIfBroken?(): void;
}

/** What the grader reads from a check. Not part of the public API. */
export interface CheckSpec extends CheckSettings {
  /** Structure checks only. */
  rule?: Rule;
}

/** An exercise with its rubric's rules, which are code and so cannot be part of the plain data. */
export interface LoadedExercise extends Exercise {
  /** By the id of their structure check. */
  rules: ReadonlyMap<string, Rule>;
}

const specs = new WeakMap<object, CheckSpec>();

export function specOf(check: unknown): CheckSpec | undefined {
  return check instanceof Check ? specs.get(check) : undefined;
}

export abstract class Check {
  constructor(spec: Partial<CheckSpec> & { title: string }) {
    specs.set(this, { points: 1, hints: [], needs: [], hidden: false, ...spec });
  }

  /** Whole points. They are scaled if a layer's points do not add up to its weight. */
  worth(points: number): this {
    return this.changed({ points });
  }

  /** From a nudge to the syntax. The first step is shown with the failure. */
  hint(...steps: string[]): this {
    return this.changed({ hints: steps });
  }

  /** Earlier checks, or their titles. Until they pass, this one is skipped. */
  needs(...checks: (Check | string)[]): this {
    const titles = checks.map((check) => specOf(check)?.title ?? String(check));
    return this.changed({ needs: [...(specOf(this)?.needs ?? []), ...titles] });
  }

  /** For a check that the stub passes. It earns its points only once some other check passes. */
  onceStarted(): this {
    return this.changed({ passesByAbsence: true });
  }

  protected changed(change: Partial<CheckSpec>): this {
    const Kind = this.constructor as new (spec: Partial<CheckSpec>) => this;
    return new Kind({ ...specOf(this), ...change });
  }
}

export class StructureCheck extends Check {
  titled(title: string): this {
    return this.changed({ title });
  }
}

export class TestCheck extends Check {}

/** The `describe`, `test` or `// check:` group with this title, under `tests/`. */
export function theTests(title: string): TestCheck {
  return new TestCheck({ title });
}

/** The `describe`, `test` or `// check:` group with this title, under `hidden/`. */
export function theHiddenTests(title: string): TestCheck {
  return new TestCheck({ title, hidden: true });
}

/** The student's own `*.test.ts` files compile, pass on the given code, and catch some public fault. */
export function theOwnTests(title = "Your tests pass on the right code"): TestCheck {
  return new TestCheck({ title, ownTests: "pass" });
}

/** The student's own tests catch the fault with this title in `tests/faults.ts`. */
export function theFault(title: string): TestCheck {
  return new TestCheck({ title, ownTests: "catch" });
}

/** The student's own tests catch the fault with this title in `hidden/faults.ts`. */
export function theHiddenFault(title: string): TestCheck {
  return new TestCheck({ title, ownTests: "catch", hidden: true });
}
