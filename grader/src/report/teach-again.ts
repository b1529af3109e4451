import { total } from "../model/points.js";
import type { GradedSubmission, Results } from "../model/result.js";
import { HIDDEN, HINT } from "../wording/feedback.js";
import * as say from "../wording/report.js";
import { type CommonFailure, commonFailures } from "./common-failures.js";
import { evidenceView } from "./failure-view.js";
import { html, type Markup } from "./markup.js";
import { bar, tag } from "./parts.js";

const SHOWN_AT_FIRST = 6;
const MESSAGES_SHOWN = 3;

export function teachAgainView({ course }: Results, graded: readonly GradedSubmission[]): Markup {
  const items = commonFailures(course, graded).map((failure) =>
    itemView(failure, course.exercises[failure.exercise]?.folder ?? ""),
  );
  const rest = items.slice(SHOWN_AT_FIRST);
  return html`<section id="teach-again" class="card" aria-labelledby="teach-again-title">
<h2 id="teach-again-title">${say.TEACH_AGAIN}</h2>
<p class="quiet">${items.length > 0 ? say.ABOUT_TEACH_AGAIN : say.NOTHING_FAILED}</p>
${items.slice(0, SHOWN_AT_FIRST)}
${rest.length > 0 && html`<details class="rest"><summary>${say.moreChecks(rest.length)}</summary>${rest}</details>`}
</section>`;
}

function itemView(
  { exercise, check, failed, started, messages, twins }: CommonFailure,
  folder: string,
): Markup {
  const others = total(messages.slice(MESSAGES_SHOWN), "students");
  const shown = messages
    .slice(0, MESSAGES_SHOWN)
    .map(
      (each) =>
        html`<li><b class="times">${each.students}×</b><div><p>${each.message}</p>${evidenceView(each)}</div></li>`,
    );
  return html`<details class="common"><summary>
<span class="what"><b>${check.title}</b>${check.hidden && tag(HIDDEN)}<small>${folder} · ${check.layer}</small></span>
${bar(failed, started)}<span class="share">${say.share(failed, started)}</span></summary>
<div class="body"><ul class="messages">${shown}</ul>
${others > 0 && html`<p class="quiet">${say.otherMessages(others)}</p>`}
${twins.length > 0 && html`<p class="quiet twins">${say.twins(twins.map(({ title }) => title))}</p>`}
${check.hint && html`<p class="hint"><b>${HINT}</b> ${check.hint}</p>`}
<button type="button" data-exercise="${exercise}" data-check="${check.id}" data-title="${check.title}">${say.listStudents(failed)}</button>
</div></details>`;
}
