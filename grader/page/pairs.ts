import type { Lookalike, Match, SharedLines } from "../src/report/lookalikes/lookalike.js";
import { html, type Markup } from "../src/report/markup.js";
import { exerciseName, tag } from "../src/report/parts.js";
import { EARLIER_CLASS, howAlike } from "../src/wording/lookalikes.js";
import * as say from "../src/wording/report.js";
import { data, exerciseAt, studentAt, textOf } from "./data.js";
import { fill, find } from "./dom.js";
import { sourceView } from "./source.js";

const SHOWN_AT_FIRST = 10;

type File = [path: string, text: string];

/** The pairs past the first few are drawn when they are asked for. */
export function showPairList(target: HTMLElement): void {
  const count = data.lookalikes.length;
  fill(
    target,
    html`<h2>${say.SECTIONS.lookalikes}</h2><p class="quiet">${say.ABOUT_LOOKALIKES}</p>
<p class="notice">${say.ONLY_LEADS}</p>
${count > 0 ? html`<ol class="pairs">${itemsView(0, SHOWN_AT_FIRST)}</ol>` : html`<p>${say.NO_LOOKALIKES}</p>`}
${count > SHOWN_AT_FIRST && html`<details class="rest"><summary>${say.morePairs(count - SHOWN_AT_FIRST)}</summary><ol class="pairs"></ol></details>`}`,
  );
  const drawRest = (): void => fill(find(".rest ol", target), itemsView(SHOWN_AT_FIRST, count));
  target.querySelector(".rest")?.addEventListener("toggle", drawRest, { once: true });
}

function itemsView(from: number, to: number): Markup {
  const likenessOf = ({ exercise, likeness, wordForWord }: Match): Markup =>
    tag(`${exerciseAt(exercise).folder} · ${howAlike(likeness, wordForWord)}`);
  const items = data.lookalikes
    .slice(from, to)
    .map(
      (pair, index) =>
        html`<li><a href="#pair-${from + index}">${namesView(pair)}</a><span>${pair.matches.map(likenessOf)}</span></li>`,
    );
  return html`${items}`;
}

export function pairView(pair: Lookalike): Markup {
  return html`<header class="who"><div><h2 tabindex="-1">${namesView(pair)}</h2>
<p class="quiet">${say.ABOUT_MARKED_LINES}</p></div></header>
<p class="notice">${say.ONLY_LEADS}</p>${pair.matches.map((match) => matchView(match, pair))}`;
}

function namesView({ students: [first, second], earlierName }: Lookalike): Markup {
  return html`<bdi>${studentAt(first).name}</bdi> ${say.AND} <bdi>${earlierName ?? studentAt(second).name}</bdi>`;
}

function matchView(match: Match, { students: [first, second], earlierName = "" }: Lookalike): Markup {
  const { exercise, likeness, wordForWord, lines, earlierSources } = match;
  const secondSide = earlierSources
    ? sideView(
        html`<bdi>${earlierName}</bdi> ${tag(EARLIER_CLASS)}`,
        Object.entries(earlierSources),
        lines[1],
      )
    : studentSideView(second, exercise, lines[1]);
  return html`<section class="card"><h3>${exerciseName(exerciseAt(exercise))}${tag(howAlike(likeness, wordForWord), "warn")}</h3>
<div class="side-by-side">${studentSideView(first, exercise, lines[0])}${secondSide}</div></section>`;
}

function studentSideView(position: number, exercise: number, shared: SharedLines): Markup {
  const { name, work } = studentAt(position);
  const files = (work[exercise]?.files ?? []).map(([path, lines]): File => [path, textOf(lines)]);
  return sideView(html`<a href="#student-${position}"><bdi>${name}</bdi></a>`, files, shared);
}

function sideView(heading: Markup, files: readonly File[], shared: SharedLines): Markup {
  const rangesByFile = new Map(shared);
  const views = files.map(([path, text]) => {
    const ranges = rangesByFile.get(path) ?? [];
    return sourceView(path, text, (line) =>
      ranges.some(([first, last]) => first <= line && line <= last) ? { kind: "shared" } : undefined,
    );
  });
  return html`<div><h4>${heading}</h4>${views}</div>`;
}
