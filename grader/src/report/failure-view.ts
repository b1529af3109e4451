import type { CheckResult } from "../model/check-result.js";
import * as say from "../wording/feedback.js";
import { shortened } from "../wording/phrases.js";
import { mendView } from "./code-view.js";
import type { Content } from "./markup.js";
import { html, type Markup } from "./markup.js";
import { tag } from "./parts.js";

const VALUE_LIMIT = 4000;

export function evidenceView({ test, expected, received, detail, output }: Partial<CheckResult>): Content {
  const testText = [test?.title, test?.code].filter(Boolean).join("\n");
  const rows = Object.entries({ test: testText, expected, received, detail, output: output?.trimEnd() }).map(
    ([kind, value]) =>
      value && html`<dt>${say.LABELS[kind]}</dt><dd class="${kind}">${shortened(value, VALUE_LIMIT)}</dd>`,
  );
  return rows.some(Boolean) && html`<dl class="evidence">${rows}</dl>`;
}

export function failureView(check: CheckResult, waiting: readonly CheckResult[], excerpt?: Content): Markup {
  const lostBy = (each: CheckResult): number => each.maxScore - each.score;
  const waitingPoints = waiting.reduce((sum, each) => sum + lostBy(each), 0);
  return html`<div class="failure">
<div class="failure-head"><h3>${check.heading ?? check.title}${check.hidden && tag(say.HIDDEN)}${
    check.status === "timeout" && tag(say.TIMED_OUT, "warn")
  }</h3><span class="lost">${say.pointsLost(lostBy(check))}</span></div>
${check.message && html`<p>${shortened(check.message, VALUE_LIMIT)}</p>`}${excerpt}${check.mend && mendView(check.mend)}${evidenceView(check)}
${check.hint && html`<p class="hint"><b>${say.HINT}</b> ${check.hint}</p>`}
${
  waiting.length > 0 &&
  html`<p class="waiting">${say.waiting(waiting.length, waitingPoints)} ${waiting.map(({ title }) => title).join(" · ")}</p>`
}</div>`;
}
