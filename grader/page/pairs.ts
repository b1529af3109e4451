import type { Lookalike, Match, SharedLines } from "../src/report/lookalikes/lookalike.js";
import { html, type Markup } from "../src/report/markup.js";
import { exerciseName, tag } from "../src/report/parts.js";
import * as say from "../src/wording/report.js";
import { data, exerciseAt, studentAt, textOf } from "./data.js";
import { sourceView } from "./source.js";

const SHOWN_AT_FIRST = 10;

export function pairListView(): Markup {
  const items = data.lookalikes.map(
    (pair, position) =>
      html`<li><a href="#pair-${position}">${namesView(pair)}</a><span>${pair.matches.map((match) =>
        tag(`${exerciseAt(match.exercise).folder} · ${say.likeness(match.likeness)}`),
      )}</span></li>`,
  );
  const rest = items.slice(SHOWN_AT_FIRST);
  return html`<h2>${say.SECTIONS.lookalikes}</h2><p class="quiet">${say.ABOUT_LOOKALIKES}</p>
<p class="notice">${say.ONLY_LEADS}</p>
${items.length > 0 ? html`<ol class="pairs">${items.slice(0, SHOWN_AT_FIRST)}</ol>` : html`<p>${say.NO_LOOKALIKES}</p>`}
${rest.length > 0 && html`<details class="rest"><summary>${say.morePairs(rest.length)}</summary><ol class="pairs">${rest}</ol></details>`}`;
}

export function pairView(pair: Lookalike): Markup {
  const matchView = ({ exercise, likeness, lines }: Match): Markup =>
    html`<section class="card"><h3>${exerciseName(exerciseAt(exercise))}${tag(say.likeness(likeness), "warn")}</h3>
<div class="side-by-side">${pair.students.map((student, side) => sideView(student, exercise, lines[side] ?? []))}</div></section>`;
  return html`<header class="who"><div><h2 tabindex="-1">${namesView(pair)}</h2>
<p class="quiet">${say.ABOUT_MARKED_LINES}</p></div></header>
<p class="notice">${say.ONLY_LEADS}</p>${pair.matches.map(matchView)}`;
}

function namesView({ students: [first, second] }: Lookalike): Markup {
  return html`<bdi>${studentAt(first).name}</bdi> ${say.AND} <bdi>${studentAt(second).name}</bdi>`;
}

function sideView(position: number, exercise: number, shared: SharedLines): Markup {
  const { name, work } = studentAt(position);
  const rangesByFile = new Map(shared);
  const files = work[exercise]?.files.map(([path, lines]) => {
    const ranges = rangesByFile.get(path) ?? [];
    return sourceView(path, textOf(lines), (line) =>
      ranges.some(([first, last]) => first <= line && line <= last) ? { kind: "shared" } : undefined,
    );
  });
  return html`<div><h4><a href="#student-${position}"><bdi>${name}</bdi></a></h4>${files}</div>`;
}
