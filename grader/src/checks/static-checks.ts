import type { ts } from "ts-morph";
import { OVER_BUDGET, withinBudget } from "../compiler/budget.js";
import { createProgram } from "../compiler/program.js";
import type { CourseCheck } from "../course/course.js";
import { CHECKER_BUSY } from "../wording/answer.js";
import { causes, type Failure } from "./failure.js";
import type { PreparedAnswer } from "./prepare-answer.js";
import { Answer } from "./structure/answer.js";
import { runTypeCheck } from "./types/run-type-check.js";
import { typeTestsOf } from "./types/type-tests.js";

const CPU_MS = 4000;
/** Once an answer has kept the checker busy, its other checks are not waited for as long. */
const CPU_MS_AFTER_BUSY = 750;

/** The structure and types layers of one submission, on one program for all its exercises. */
export class StaticChecks {
  #program: ts.Program | undefined;
  readonly #answers = new Map<PreparedAnswer, Answer>();
  readonly #busy = new Set<PreparedAnswer>();

  constructor(private readonly all: readonly PreparedAnswer[]) {}

  run(prepared: PreparedAnswer, check: CourseCheck): Failure | undefined {
    return this.ask(prepared, (answer) => (check.rule ? check.rule(answer) : runTypeCheck(check, answer)));
  }

  ask(prepared: PreparedAnswer, question: (answer: Answer) => Failure | undefined): Failure | undefined {
    const discard = (): void => {
      this.#program = undefined;
      this.#answers.clear();
      // Built outside the budget: it binds the shared declarations, which must never be left half done.
      this.#answerTo(prepared);
    };
    this.#answerTo(prepared);
    const cpuMs = this.#busy.has(prepared) ? CPU_MS_AFTER_BUSY : CPU_MS;
    const outcome = withinBudget(() => question(this.#answerTo(prepared)), discard, cpuMs);
    if (outcome !== OVER_BUDGET) return outcome;
    this.#busy.add(prepared);
    return { message: CHECKER_BUSY, timeout: true, cause: causes.busy };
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
