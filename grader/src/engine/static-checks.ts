import { isJavaScriptFile } from "../model/code-files.js";
import type { CourseCheck } from "../model/course.js";
import { causes, type Failure } from "../model/failure.js";
import { CHECKER_BUSY } from "../wording/answer.js";
import type { PreparedAnswer } from "./answer/prepared-answer.js";
import type { ExportProblems } from "./behaviour/explain-verdict.js";
import { OVER_BUDGET } from "./compiler/budget.js";
import type { LoadedExercise } from "./rubric/check.js";
import type { Outcomes } from "./scoring/outcomes.js";
import type { Answer } from "./structure/answer.js";
import { type Budget, TypeChecking } from "./structure/type-checking.js";
import { runTypeCheck } from "./types/run-type-check.js";

/** An ordinary check creates a few thousand types. A tuple of 999 items, built one by one, takes 500,000. */
const ONE_CHECK: Budget = { types: 600_000, cpuMs: 3000 };
/** Once an answer has kept the checker busy, its other checks are not waited for as long. */
const AFTER_BUSY: Budget = { types: 30_000, cpuMs: 750 };
/** For all that is done on a shared checker. It is less than one check may take, so sharing never helps an answer to pass. */
const SHARED: Budget = { types: 120_000, cpuMs: 1500 };

/**
 * The structure and types layers of one submission. Its exercises share a checker, which is much
 * quicker. An answer that makes much work moves to one of its own, so its marks depend on it alone.
 */
export class StaticChecks {
  /** By the compiler options that they were made with. */
  readonly #shared = new Map<string, TypeChecking>();
  readonly #alone = new Map<PreparedAnswer, TypeChecking>();
  readonly #busy = new Set<PreparedAnswer>();

  constructor(private readonly all: readonly PreparedAnswer[]) {}

  run(prepared: PreparedAnswer, rules: LoadedExercise["rules"]): Outcomes {
    const checks = prepared.exercise.checks.filter(({ layer }) => layer !== "behaviour");
    if (checks.length === 0) return new Map();
    const runCheck = (check: CourseCheck, answer: Answer): Failure | undefined => {
      const rule = rules.get(check.id);
      return rule ? rule(answer) : runTypeCheck(check, answer);
    };
    const allAtOnce = this.#onSharedChecker(
      prepared,
      (answer) => new Map(checks.map((check) => [check, runCheck(check, answer)])),
    );
    const oneByOne = (): Outcomes =>
      new Map(checks.map((check) => [check, this.#ask(prepared, (answer) => runCheck(check, answer))]));
    const outcomes = allAtOnce === OVER_BUDGET ? oneByOne() : allAtOnce;
    for (const [check, failure] of outcomes) if (failure?.notice) rules.get(check.id)?.refuseIfBroken?.();
    return outcomes;
  }

  /** Why tests cannot rely on an export, if they cannot. Many failing tests ask about the same few names. */
  exportProblems(prepared: PreparedAnswer): ExportProblems {
    if (!hasKnownExports(prepared)) return () => undefined;
    const known = new Map<string, Failure | undefined>();
    return (name) => {
      if (!known.has(name))
        known.set(
          name,
          this.#ask(prepared, (answer) => answer.problemWith(name)),
        );
      return known.get(name);
    };
  }

  /** Looks into an answer with the checker that is already warm. Gives nothing if that is too much work. */
  inspect<T>(prepared: PreparedAnswer, work: (answer: Answer) => T): T | undefined {
    const outcome = this.#attempt(prepared, work);
    return outcome === OVER_BUDGET ? undefined : outcome;
  }

  #ask(prepared: PreparedAnswer, question: (answer: Answer) => Failure | undefined): Failure | undefined {
    const outcome = this.#attempt(prepared, question);
    if (outcome !== OVER_BUDGET) return outcome;
    this.#busy.add(prepared);
    return { message: CHECKER_BUSY, timeout: true, cause: causes.busy };
  }

  #attempt<T>(prepared: PreparedAnswer, work: (answer: Answer) => T): T | typeof OVER_BUDGET {
    const outcome = this.#onSharedChecker(prepared, work);
    const own = this.#alone.get(prepared);
    return own ? own.attempt(prepared, work, this.#busy.has(prepared) ? AFTER_BUSY : ONE_CHECK) : outcome;
  }

  #onSharedChecker<T>(prepared: PreparedAnswer, work: (answer: Answer) => T): T | typeof OVER_BUDGET {
    if (this.#alone.has(prepared)) return OVER_BUDGET;
    const options = optionsOf(prepared);
    const shared =
      this.#shared.get(options) ?? new TypeChecking(this.all.filter((each) => optionsOf(each) === options));
    this.#shared.set(options, shared);

    const budget = { ...SHARED, types: SHARED.types - shared.typesCreated };
    const outcome = shared.attempt(prepared, work, budget);
    if (outcome === OVER_BUDGET) this.#alone.set(prepared, new TypeChecking([prepared]));
    return outcome;
  }
}

function optionsOf({ exercise }: PreparedAnswer): string {
  return JSON.stringify([exercise.compilerOptions, exercise.setup.packages?.specifiers]);
}

/** What CommonJS or a classic script gives the tests is known only when it has run. */
function hasKnownExports({ files, exercise }: PreparedAnswer): boolean {
  const [path, entry] = [...files][0] ?? [];
  if (!path || !entry || exercise.setup.scripts.includes(path)) return false;
  if (/\bmodule\.exports\b|^\s*exports\.\w+\s*=|^export\s*=/m.test(entry.text)) return !exercise.project;
  return !isJavaScriptFile(path) || /^\s*export\b/m.test(entry.text);
}
