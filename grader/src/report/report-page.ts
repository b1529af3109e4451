import type { ListedDoubt } from "../model/doubt.js";
import { finalMarks } from "../model/mark-rows.js";
import type { Mark } from "../model/points.js";
import type { Results } from "../model/result.js";
import { provenance } from "../wording/feedback.js";
import { lateness } from "../wording/lateness.js";
import * as say from "../wording/report.js";
import { attentionView } from "./attention-view.js";
import { type Assets, dataBlock, htmlDocument } from "./document.js";
import type { Lookalike } from "./lookalikes/lookalike.js";
import { html, type Markup } from "./markup.js";
import { reportData } from "./report-data.js";
import { mean, median, spreadView } from "./spread.js";
import { standingOf } from "./standing.js";
import { teachAgainView } from "./teach-again.js";

export interface ReportedClass {
  results: Results;
  doubts: readonly ListedDoubt[];
  lookalikes: Lookalike[];
}

/** The parts of the report that no decision changes. They are slow to make, so `review` makes them once. */
export interface FixedParts {
  teachAgain: Markup;
  data: Markup;
  /** By this, the server of `review` knows which results a page shows. */
  edition?: string;
}

export function fixedPartsOf(results: Results, lookalikes: Lookalike[]): FixedParts {
  const graded = results.submissions.filter((each) => each.status === "graded");
  return {
    teachAgain: teachAgainView(results, graded),
    data: dataBlock("data", reportData(results, lookalikes)),
  };
}

/** The text of `report.html`. The summary is plain HTML; the page's script draws the rest from the data, on demand. */
export function reportPage(
  reported: ReportedClass,
  assets: Assets,
  fixed = fixedPartsOf(reported.results, reported.lookalikes),
): string {
  const { results, doubts } = reported;
  const { course, grader, seed } = results;
  const links = Object.entries(say.SECTIONS).map(([id, name]) => html`<a href="#${id}">${name}</a>`);
  const body = html`<header class="top"><div><p class="eyebrow">${say.REPORT}</p><h1>${course.title}</h1></div>
<nav aria-label="${say.CONTENTS}">${links}</nav></header>
<main data-edition="${fixed.edition}"><div id="overview"><div id="summary">${summaryView(reported)}</div>${fixed.teachAgain}
<section id="students" class="card"><noscript>${say.NEEDS_SCRIPT}</noscript></section>
<section id="lookalikes" class="card" hidden></section>
</div><div id="detail" hidden></div></main>
<footer>${provenance(grader.version, course.hash, seed)}<br>${say.FOR_THE_TEACHER}</footer>
${fixed.data}${dataBlock("standing", standingOf(results, doubts))}`;
  return htmlDocument(say.title(course.title), body, assets);
}

/** The figures, the doubts and the charts, which follow the final marks. */
export function summaryView(reported: ReportedClass): Markup {
  const { deadline } = reported.results;
  const marks = finalMarks(reported.results.submissions);
  return html`${figuresView(reported, marks)}${deadline && html`<p class="quiet deadline">${lateness.deadline(deadline)}</p>`}
${attentionView(reported.doubts)}${spreadView(reported.results, marks)}`;
}

function figuresView({ results, lookalikes }: ReportedClass, marks: readonly Mark[]): Markup {
  const { submissions, roster } = results;
  const graded = submissions.filter(({ status }) => status === "graded").length;
  const toMatch = [
    ...(roster?.unmatched ?? []),
    ...(roster?.ambiguous.flatMap((each) => each.submissions) ?? []),
  ];
  const figure = (label: string, value: string | number): Markup =>
    html`<div><dt>${label}</dt><dd>${value}</dd></div>`;
  const concern = (label: string, count = 0): Markup | false =>
    count > 0 && html`<div class="concern"><dt>${label}</dt><dd>${count}</dd></div>`;
  return html`<dl class="figures">${[
    figure(say.FIGURES.graded, graded),
    figure(say.FIGURES.median, say.percentage(median(marks))),
    figure(say.FIGURES.mean, say.percentage(mean(marks))),
    figure(say.FIGURES.fullMarks, marks.filter(({ score, maxScore }) => score === maxScore).length),
    concern(say.FIGURES.notGraded, submissions.length - graded),
    concern(say.FIGURES.missing, roster?.missing.length),
    concern(say.FIGURES.toMatch, new Set(toMatch).size),
    concern(say.FIGURES.pairs, lookalikes.length),
  ]}</dl>`;
}
