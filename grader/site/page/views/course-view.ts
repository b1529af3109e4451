import type { Exercise } from "../../../src/model/course.js";
import { html, type Markup } from "../../../src/report/markup.js";
import { doneSoFar } from "../../../src/wording/loop.js";
import * as say from "../../../src/wording/site-page.js";
import { NOT_STARTED } from "../../../src/wording/student.js";
import type { ExerciseState } from "../exercise-state.js";
import { draw } from "./draw.js";
import { icon } from "./icons.js";

export function addressOf({ id }: Exercise): string {
  return `#${encodeURIComponent(id)}`;
}

/** The list of exercises, the progress through them, and whether all is saved. */
export function drawCourse(all: readonly ExerciseState[], current: ExerciseState): void {
  const name = html`<span class="unseen">${say.CHOOSE_EXERCISE} </span><b>${current.exercise.folder}</b>`;
  draw("#choose", html`${name}${icon("down")}`);
  draw("#exercises", html`<ol>${all.map((each) => exerciseRow(each, each === current))}</ol>`);

  const done = all.filter(({ isDone }) => isDone).length;
  const dots = all.map((each) => html`<i class="${stageOf(each)}"></i>`);
  draw("#progress", html`<span class="dots" aria-hidden="true">${dots}</span>${doneSoFar(done, all.length)}`);

  const problem = all.find(({ saved }) => saved.problem)?.saved.problem;
  const isAnyWork = all.some(({ saved }) => !saved.isUntouched);
  const saved = isAnyWork && html`${icon("passed")}${say.SAVED}`;
  draw("#saved", problem ? html`<b>${say.NOT_SAVED}</b>` : html`${saved}`);
  draw("#warning", html`${problem && html`<p>${say.SAVING_PROBLEMS[problem]}</p>`}`);
}

function stageOf({ isDone, standing }: ExerciseState): string {
  if (isDone) return "done";
  return standing?.started ? "begun" : "fresh";
}

function exerciseRow(state: ExerciseState, isCurrent: boolean): Markup {
  const { exercise, standing, isDone } = state;
  const score = standing?.started ? `${standing.score}/${standing.maxScore}` : NOT_STARTED;
  return html`<li><a href="${addressOf(exercise)}" data-id="${exercise.id}" class="${stageOf(state)}" aria-current="${isCurrent ? "page" : "false"}">
<span class="stage">${isDone && icon("passed")}</span>
<span><b>${exercise.folder}</b> <small>${exercise.title}</small></span>
<small>${isDone ? say.DONE : score}</small></a></li>`;
}
