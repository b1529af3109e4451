import type { ts } from "ts-morph";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { type OVER_BUDGET, withinBudget } from "../compiler/budget.js";
import { createProgram } from "../compiler/program.js";
import { typeTestsOf } from "../types/type-tests.js";
import { Answer } from "./answer.js";

export interface Budget {
  types: number;
  cpuMs: number;
}

/** One program and its checker, for answers with the same compiler options. It is made anew if work on it is cut short. */
export class TypeChecking {
  #program: ts.Program | undefined;
  readonly #answers = new Map<PreparedAnswer, Answer>();

  constructor(private readonly all: readonly PreparedAnswer[]) {}

  get typesCreated(): number {
    return this.#program?.getTypeCount() ?? 0;
  }

  attempt<T>(prepared: PreparedAnswer, work: (answer: Answer) => T, budget: Budget): T | typeof OVER_BUDGET {
    // The program is built outside the budget: that binds the shared declarations, which must never be left half done.
    let answer = this.#answerTo(prepared);
    const discard = (): void => {
      this.#program = undefined;
      this.#answers.clear();
      answer = this.#answerTo(prepared);
    };
    return withinBudget(() => work(answer), discard, budget.cpuMs, budget.types);
  }

  #answerTo(prepared: PreparedAnswer): Answer {
    this.#program ??= createProgram(
      this.all.map(({ exercise, files }) => ({
        answerFiles: [...files.values()],
        testFiles: typeTestsOf(exercise).files,
        setup: exercise.setup,
      })),
      prepared.exercise.compilerOptions,
    );
    const answer = this.#answers.get(prepared) ?? new Answer(prepared, this.#program);
    this.#answers.set(prepared, answer);
    return answer;
  }
}
