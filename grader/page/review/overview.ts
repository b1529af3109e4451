import { html, Markup } from "../../src/report/markup.js";
import type { ShownRow } from "../../src/report/review-protocol.js";
import { decisionList, panel, queue } from "../../src/wording/review.js";
import { standing } from "../data.js";
import { fill, find } from "../dom.js";
import { redrawList } from "../list.js";
import { marks } from "./client.js";
import { decidingRows, decisionRowView, isForClass } from "./decision-rows.js";
import { groupListView } from "./groups.js";

// What review adds to the report's first page.

const LATEST_SHOWN = 12;

function addCard(id: string, before: string): HTMLElement {
  const card = Object.assign(document.createElement("section"), { id, className: "card" });
  find(before).before(card);
  return card;
}

const groupsCard = addCard("groups", "#teach-again");
const decisionsCard = addCard("decisions", "#lookalikes");
let drawnVersion = 0;

/** Does nothing if it is current, so it can be put off for as long as the first page is out of sight. */
export function drawOverview(): void {
  if (drawnVersion === marks.version) return;
  drawnVersion = marks.version;
  const unfolded = [...document.querySelectorAll<HTMLElement>(".kind[open]")].map(
    ({ dataset }) => dataset.kind,
  );
  fill(find("#summary"), new Markup(marks.summary));
  for (const kind of document.querySelectorAll<HTMLDetailsElement>(".kind"))
    kind.open ||= unfolded.includes(kind.dataset.kind);

  const open = standing.doubts.filter(({ isSettled }) => !isSettled).length;
  const start = document.createElement("span");
  fill(
    start,
    html`${open > 0 && html`<button type="button" class="primary" data-action="queue">${queue.start(open)} <kbd>q</kbd></button>`}`,
  );
  find("#attention .controls").append(start);
  fill(groupsCard, groupListView(isRestUnfolded(groupsCard)));
  fill(decisionsCard, decisionsView(isRestUnfolded(decisionsCard)));
  redrawList();
}

function isRestUnfolded(card: HTMLElement): boolean {
  return card.querySelector(".rest[open]") !== null;
}

function decisionsView(isUnfolded: boolean): Markup {
  const items = decidingRows()
    .reverse()
    .map((row) => decisionRowView(row, whoView(row)));
  const rest = items.slice(LATEST_SHOWN);
  return html`<div class="controls"><h2>${decisionList.heading}</h2><a href="#class-all">${decisionList.forClass}</a></div>
<p class="quiet">${items.length > 0 ? decisionList.about : decisionList.none}</p><ul class="made wide">${items.slice(0, LATEST_SHOWN)}</ul>
${rest.length > 0 && html`<details class="rest" ${isUnfolded && "open"}><summary>${decisionList.showAll(items.length)}</summary><ul class="made wide">${rest}</ul></details>`}`;
}

function whoView(row: ShownRow): Markup {
  const { target, cells } = row;
  if (isForClass(row)) return html`<a href="#class-all">${panel.wholeClass}</a>`;
  const name = html`<bdi>${marks.roster[target?.student ?? -1]?.name ?? cells.Student}</bdi>`;
  return target ? html`<a href="#student-${target.entry}">${name}</a>` : name;
}
