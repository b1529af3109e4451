import type { ListedDoubt } from "../model/doubt.js";
import { groupedBy } from "../model/grouped.js";
import { ALL_WELL, ATTENTION, NEXT_STEP } from "../wording/attention.js";
import * as say from "../wording/report.js";
import { html, type Markup } from "./markup.js";
import { tag } from "./parts.js";

/** Past this, a kind starts folded, so that the other kinds can be seen. */
const MOST_UNFOLDED = 8;

/** "Needs your attention", whole. Each doubt links to an address of its own. */
export function attentionView(doubts: readonly ListedDoubt[]): Markup {
  const isAllWell = doubts.every(({ isSettled }) => isSettled);
  const kinds = [...groupedBy(doubts, ({ kind }) => kind.id).values()];
  return html`<section id="attention" class="card" aria-labelledby="attention-title">
<div class="controls"><h2 id="attention-title" class="${isAllWell && "all-well"}">${isAllWell ? ALL_WELL : ATTENTION}</h2></div>
${kinds.map((ofKind) => kindView(ofKind, doubts.length <= MOST_UNFOLDED))}</section>`;
}

function kindView(doubts: readonly ListedDoubt[], isUnfolded: boolean): Markup {
  const { kind } = doubts[0] as ListedDoubt;
  const open = doubts.filter(({ isSettled }) => !isSettled).length;
  const items = doubts.map(
    ({ key, who, message, isSettled }) =>
      html`<li class="${isSettled && "settled"}"><a href="#doubt-${key}"><bdi>${who || say.WHOLE_CLASS}</bdi></a>
<p>${message}${isSettled && tag(say.SETTLED, "good")}</p></li>`,
  );
  return html`<details class="kind" data-kind="${kind.id}" ${isUnfolded && open > 0 && "open"}><summary>
<span class="what"><b>${kind.heading}</b></span>${open > 0 ? tag(String(open), "warn") : tag(say.SETTLED, "good")}</summary>
<ul>${items}</ul><p class="hint"><b>${NEXT_STEP}</b> ${kind.nextStep}</p></details>`;
}
