import type { ts } from "ts-morph";
import type { CourseCheck } from "../model/course.js";
import { causes, type Failure } from "../model/failure.js";
import { CHECKER_BUSY } from "../wording/answer.js";
import type { PreparedAnswer } from "./answer/prepared-answer.js";
import type { ExportProblems } from "./behaviour/explain-verdict.js";
import { OVER_BUDGET, withinBudget } from "./compiler/budget.js";
import { createProgram } from "./compiler/program.js";
import type { LoadedExercise } from "./rubric/check.js";
import type { Outcomes } from "./scoring/score.js";
import { Answer } from "./structure/answer.js";
import { runTypeCheck } from "./types/run-type-check.js";
import { typeTestsOf } from "./types/type-tests.js";

const CPU_MS = 3000;
/** Once an answer has kept the checker busy, its other checks are not waited for as long. */
const CPU_MS_AFTER_BUSY = 750;

/** The structure and types layers of one submission, on one program for all its exercises. */
export class StaticChecks {
  #program: ts.Program | undefined;
  readonly #answers = new Map<PreparedAnswer, Answer>();
  readonly #busy = new Set<PreparedAnswer>();

  constructor(private readonly all: readonly PreparedAnswer[]) {}

  /** All of an answer's checks share one budget, which is cheap. Only if that runs out does each get its own. */
  run(prepared: PreparedAnswer, rules: LoadedExercise["rules"]): Outcomes {
    const checks = prepared.exercise.checks.filter(({ layer }) => layer !== "behaviour");
    const runCheck = (check: CourseCheck, answer: Answer): Failure | undefined => {
      const rule = rules.get(check.id);
      return rule ? rule(answer) : runTypeCheck(check, answer);
    };
    const outcomes = new Map<CourseCheck, Failure | undefined>();
    this.#attempt(prepared, (answer) => {
      for (const check of checks) outcomes.set(check, runCheck(check, answer));
    });
    for (const check of checks.filter((each) => !outcomes.has(each))) {
      outcomes.set(
        check,
        this.#ask(prepared, (answer) => runCheck(check, answer)),
      );
    }
    return outcomes;
  }

  /** Why tests cannot rely on an export, if they cannot. Many failing tests ask about the same few names. */
  exportProblems(prepared: PreparedAnswer): ExportProblems {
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

  #ask(prepared: PreparedAnswer, question: (answer: Answer) => Failure | undefined): Failure | undefined {
    const outcome = this.#attempt(prepared, question);
    if (outcome !== OVER_BUDGET) return outcome;
    this.#busy.add(prepared);
    return { message: CHECKER_BUSY, timeout: true, cause: causes.busy };
  }

  #attempt<T>(prepared: PreparedAnswer, work: (answer: Answer) => T): T | typeof OVER_BUDGET {
    // The program is built outside the budget: that binds the shared declarations, which must never be left half done.
    let answer = this.#answerTo(prepared);
    const discard = (): void => {
      this.#program = undefined;
      this.#answers.clear();
      answer = this.#answerTo(prepared);
    };
    return withinBudget(() => work(answer), discard, this.#busy.has(prepared) ? CPU_MS_AFTER_BUSY : CPU_MS);
  }

  #answerTo(prepared: PreparedAnswer): Answer {
    this.#program ??= createProgram(
      this.all.map(({ exercise, files }) => ({
        answerFiles: [...files.values()],
        testFiles: typeTestsOf(exercise).files,
      })),
    );
    const answer = this.#answers.get(prepared) ?? new Answer(prepared, this.#program);
    this.#answers.set(prepared, answer);
    return answer;
  }
}
