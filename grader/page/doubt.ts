import type { Lookalike } from "../src/report/lookalikes/lookalike.js";
import { html, type Markup } from "../src/report/markup.js";
import { tag } from "../src/report/parts.js";
import type { ShownDoubt } from "../src/report/standing.js";
import { NEXT_STEP } from "../src/wording/attention.js";
import { EARLIER_LOOKALIKE, LOOKALIKE } from "../src/wording/lookalikes.js";
import * as say from "../src/wording/report.js";
import { data, studentsIn } from "./data.js";
import { fill, find } from "./dom.js";
import { pairView } from "./pairs.js";
import { type Row, rowNumbered } from "./rows.js";
import { type StudentView, showStudent } from "./student.js";

/** Draws a doubt above the work that it is about: that of `row`, or a look-alike pair's. */
export function showDoubt(target: HTMLElement, doubt: ShownDoubt, view: StudentView = {}): void {
  fill(target, html`${doubtView(doubt)}<div class="subject"></div>`);
  const subject = find(".subject", target);
  const pair = pairIn(doubt);
  const row = rowNumbered(doubt.entries[0]);
  if (pair) fill(subject, pairView(pair));
  else if (row) showStudent(subject, row, { ...view, inQuestion: doubt });
}

function pairIn({ kind, entries, message }: ShownDoubt): Lookalike | undefined {
  if (kind.id !== LOOKALIKE.id && kind.id !== EARLIER_LOOKALIKE.id) return undefined;
  return data.lookalikes.find(
    (pair) => studentsIn(pair).join() === entries.join() && message.includes(pair.earlierName ?? ""),
  );
}

function doubtView({ kind, who, message, entries, isSettled }: ShownDoubt): Markup {
  const others = entries.length > 1 ? entries.flatMap((number) => rowNumbered(number) ?? []) : [];
  const link = ({ number, name }: Row): Markup => html`<a href="#student-${number}"><bdi>${name}</bdi></a>`;
  return html`<section class="doubt ${isSettled && "settled"}"><h2 tabindex="-1">${kind.heading}${isSettled && tag(say.SETTLED, "good")}</h2>
<p><b><bdi>${who || say.WHOLE_CLASS}</bdi></b> ${message}</p>
<p class="hint"><b>${NEXT_STEP}</b> ${kind.nextStep}</p>${others.length > 0 && html`<nav>${others.map(link)}</nav>`}</section>`;
}
