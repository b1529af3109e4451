import type { Lookalike } from "../src/report/lookalikes/lookalike.js";
import { html, type Markup } from "../src/report/markup.js";
import { tag } from "../src/report/parts.js";
import type { ShownDoubt } from "../src/report/standing.js";
import { NEXT_STEP } from "../src/wording/attention.js";
import { EARLIER_LOOKALIKE, LOOKALIKE } from "../src/wording/lookalikes.js";
import * as say from "../src/wording/report.js";
import { data } from "./data.js";
import { fill, find } from "./dom.js";
import { pairView } from "./pairs.js";
import { type Row, rowNumbered } from "./rows.js";
import { type StudentView, showStudent } from "./student.js";

const MOST_LINKS = 30;

/** Draws a doubt above the work that it is about: that of `row`, or a look-alike pair's. */
export function showDoubt(target: HTMLElement, doubt: ShownDoubt, view: StudentView = {}): void {
  fill(target, html`${doubtView(doubt)}<div class="subject"></div>`);
  const subject = find(".subject", target);
  const pair = pairIn(doubt);
  const row = rowNumbered(doubt.entries[0]);
  if (pair) fill(subject, pairView(pair));
  else if (row) showStudent(subject, row, { ...view, inQuestion: doubt });
}

/** The first pair of a doubt about look-alikes. */
function pairIn({ kind, entries: [first, ...others] }: ShownDoubt): Lookalike | undefined {
  const own = data.lookalikes.filter(({ students }) => students[0] === first);
  if (kind.id === EARLIER_LOOKALIKE.id) return own.find(({ earlierName }) => earlierName);
  return kind.id === LOOKALIKE.id ? own.find(({ students }) => others.includes(students[1])) : undefined;
}

function doubtView({ kind, who, message, entries, isSettled }: ShownDoubt): Markup {
  const others =
    entries.length > 1 ? entries.slice(0, MOST_LINKS).flatMap((number) => rowNumbered(number) ?? []) : [];
  const link = ({ number, name }: Row): Markup => html`<a href="#student-${number}"><bdi>${name}</bdi></a>`;
  return html`<section class="doubt ${isSettled && "settled"}"><h2 tabindex="-1">${kind.heading}${isSettled && tag(say.SETTLED, "good")}</h2>
<p><b><bdi>${who || say.WHOLE_CLASS}</bdi></b>${message && ": "}${message}</p>
<p class="hint"><b>${NEXT_STEP}</b> ${kind.nextStep}</p>${others.length > 0 && html`<nav>${others.map(link)}</nav>`}</section>`;
}
