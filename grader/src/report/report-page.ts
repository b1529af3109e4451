import type { GradedSubmission, Results } from "../model/result.js";
import { provenance } from "../wording/feedback.js";
import * as say from "../wording/report.js";
import type { Asset } from "./document.js";
import { dataBlock, htmlDocument } from "./document.js";
import { findLookalikes } from "./lookalikes/find-lookalikes.js";
import { html, type Markup } from "./markup.js";
import { reportData } from "./report-data.js";
import { mean, median, spreadView } from "./spread.js";
import { teachAgainView } from "./teach-again.js";

/** The text of `report.html`. The summary is plain HTML; the page's script draws the rest from the data, on demand. */
export function reportPage(results: Results, style: Asset, script: Asset): string {
  const { course, grader, seed, submissions } = results;
  const graded = submissions.filter((each) => each.status === "graded");
  const data = reportData(results, findLookalikes(results));
  const links = Object.entries(say.SECTIONS).map(([id, name]) => html`<a href="#${id}">${name}</a>`);
  const body = html`<header class="top"><div><p class="eyebrow">${say.REPORT}</p><h1>${course.title}</h1></div>
<nav aria-label="${say.CONTENTS}">${links}</nav></header>
<main><div id="overview">
${figuresView(results, graded, data.lookalikes.length)}${spreadView(results, graded)}${teachAgainView(results, graded)}
<section id="students" class="card"><noscript>${say.NEEDS_SCRIPT}</noscript></section>
<section id="lookalikes" class="card" hidden></section>
</div><div id="detail" hidden></div></main>
<footer>${provenance(grader.version, course.hash, seed)}<br>${say.FOR_THE_TEACHER}</footer>
${dataBlock("data", data)}`;
  return htmlDocument(say.title(course.title), body, style, script);
}

function figuresView(
  { submissions, roster }: Results,
  graded: readonly GradedSubmission[],
  pairs: number,
): Markup {
  const figure = (label: string, value: string | number): Markup =>
    html`<div><dt>${label}</dt><dd>${value}</dd></div>`;
  const concern = (label: string, count = 0): Markup | false =>
    count > 0 && html`<div class="concern"><dt>${label}</dt><dd>${count}</dd></div>`;
  return html`<dl class="figures">${[
    figure(say.FIGURES.graded, graded.length),
    figure(say.FIGURES.median, say.percentage(median(graded))),
    figure(say.FIGURES.mean, say.percentage(mean(graded))),
    figure(say.FIGURES.fullMarks, graded.filter(({ score, maxScore }) => score === maxScore).length),
    concern(say.FIGURES.notGraded, submissions.length - graded.length),
    concern(say.FIGURES.missing, roster?.missing.length),
    concern(
      say.FIGURES.toMatch,
      roster && roster.unmatched.length + roster.ambiguous.flatMap((each) => each.submissions).length,
    ),
    concern(say.FIGURES.pairs, pairs),
  ]}</dl>`;
}
