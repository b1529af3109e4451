import { exerciseMark } from "../model/final-mark.js";
import { finalMarkOf } from "../model/mark-rows.js";
import type { Mark } from "../model/points.js";
import type { Results } from "../model/result.js";
import * as say from "../wording/report.js";
import { html, type Markup } from "./markup.js";
import { percent } from "./parts.js";

const BANDS = 10;

/** The charts of final marks. Work that was not graded has no mark, so it is in none of them. */
export function spreadView(results: Results, totals: readonly Mark[]): Markup {
  const exercises = results.course.exercises.map(({ id, folder, title }) => {
    const started = results.submissions.flatMap((each) => {
      const work = each.exercises.find((exercise) => exercise.id === id && exercise.started);
      return work ? [exerciseMark(finalMarkOf(each), id, work)] : [];
    });
    return html`<li><div><b title="${title}">${folder}</b><small>${say.exerciseSummary(started.length, median(started))}</small></div>
${chart(started, "small")}</li>`;
  });
  return html`<section id="spread" class="spread" aria-labelledby="spread-title">
<div class="card"><h2 id="spread-title">${say.SPREAD}</h2><p class="quiet">${say.ABOUT_SPREAD}</p>
${chart(totals, "large")}</div>
<div class="card"><h2>${say.BY_EXERCISE}</h2><p class="quiet">${say.ABOUT_BY_EXERCISE}</p>
<ul class="exercises">${exercises}</ul></div></section>`;
}

/** As a whole percentage. */
export function median(marks: readonly Mark[]): number | undefined {
  const sorted = marks.map(share).sort((a, b) => a - b);
  return average(sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1));
}

export function mean(marks: readonly Mark[]): number | undefined {
  return average(marks.map(share));
}

function share({ score, maxScore }: Mark): number {
  return maxScore > 0 ? (100 * score) / maxScore : 0;
}

function average(values: readonly number[]): number | undefined {
  return values.length > 0 ? Math.round(values.reduce((sum, each) => sum + each) / values.length) : undefined;
}

function chart(marks: readonly Mark[], size: "large" | "small"): Markup {
  const bands = marks.map(({ score, maxScore }) =>
    Math.min(BANDS - 1, Math.floor(percent(score, maxScore) / BANDS)),
  );
  const counts = Array.from({ length: BANDS }, (_, band) => bands.filter((each) => each === band).length);
  const labels = counts.map(
    (_, band) => `${band * BANDS}–${band === BANDS - 1 ? 100 : band * BANDS + BANDS - 1}`,
  );
  // In percentages of the picture, so that it stretches to any width and its text keeps its size.
  const [baseline, tallest] = size === "large" ? [89, 80] : [100, 100];
  const most = Math.max(1, ...counts);
  const columns = counts.map((count, band) => {
    const height = count > 0 ? Math.max(size === "large" ? 1 : 6, Math.round((tallest * count) / most)) : 0;
    const top = baseline - height;
    const middle = band * BANDS + BANDS / 2;
    return html`<rect x="${middle - 4.2}%" y="${top}%" width="8.4%" height="${height}%" rx="2"/>${
      size === "large" &&
      html`${count > 0 && html`<text class="count" x="${middle}%" y="${top}%" dy="-6">${count}</text>`}
<text x="${middle}%" y="98%">${band * BANDS}<tspan>${labels[band]?.replace(/^\d+/, "")}</tspan></text>`
    }`;
  });
  const description = counts.map((count, band) => say.band(labels[band] as string, count)).join(", ");
  return html`<svg class="chart ${size}" role="img" aria-label="${description}">${columns}
<line x1="0" x2="100%" y1="${baseline}%" y2="${baseline}%"/></svg>`;
}
