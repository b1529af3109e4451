import type { CheckResult } from "../../src/model/check-result.js";
import { type Content, html, type Markup } from "../../src/report/markup.js";
import { groups, panel as say } from "../../src/wording/review.js";
import { exerciseAt } from "../data.js";
import { fill, find } from "../dom.js";
import type { StudentView } from "../student.js";
import { addressOf, groupOf } from "./failure-groups.js";
import { aboutValue, type PanelSubject, panelView } from "./panel.js";

/** What the panel on show decides on. */
export let shown: PanelSubject | undefined;

/** The exercises that were unfolded before the page was drawn again. */
let unfolded: number[] | undefined;

export function keepUnfolded(positions: number[] | undefined): void {
  unfolded = positions;
}

/** Three columns: a list to move through, the work, and the panel. */
export function showWorkspace(
  target: HTMLElement,
  rail: Content,
  subject: PanelSubject,
  drawWork: (target: HTMLElement, view: StudentView) => void,
): void {
  shown = subject;
  fill(
    target,
    html`<div class="workspace"><nav class="rail">${rail}</nav><div class="middle"></div>${panelView(subject)}</div>`,
  );
  drawWork(find(".middle", target), {
    unfolded,
    actionsFor: (check, exercise) => actionsView(check, exercise, subject),
  });
  showRange();
  const [list, current] = [find(".rail", target), target.querySelector<HTMLElement>(".rail [aria-current]")];
  if (current) list.scrollTop = current.offsetTop - list.clientHeight / 2;
}

/** Says in the empty "Set" field how much the chosen part is worth. */
export function showRange(): void {
  const chosen = document.querySelector<HTMLSelectElement>("select[name=about]")?.selectedOptions[0];
  if (chosen) find<HTMLInputElement>("input[name=Set]").placeholder = chosen.dataset.range ?? "";
}

export function railLink(address: string, isCurrent: boolean, content: Content): Markup {
  return html`<a href="${address}" ${isCurrent && html`aria-current="true"`}>${content}</a>`;
}

function actionsView(check: CheckResult, exercise: number, { row }: PanelSubject): Markup {
  const group = groupOf(exercise, check);
  const button = (action: string, label: string): Markup =>
    html`<button type="button" data-action="${action}">${label}</button>`;
  return html`<div class="actions" data-about="${aboutValue(exerciseAt(exercise).id, check.id)}" data-most="${check.maxScore}">
${button("give-points", say.givePoints)}${button("adjust", say.adjust)}${button("drop", say.drop)}
${group && html`<a href="${addressOf(group, row?.number)}">${groups.others(group.members.size)}</a>`}</div>`;
}
