import { failureView } from "../src/report/failure-view.js";
import { type Content, html, type Markup } from "../src/report/markup.js";
import {
  bar,
  byRootCause,
  exerciseName,
  noticeView,
  outOf,
  percent,
  place,
  tag,
} from "../src/report/parts.js";
import type { Work } from "../src/report/report-data.js";
import { NOT_STARTED, withheld } from "../src/wording/feedback.js";
import * as say from "../src/wording/report.js";
import { data, exerciseAt, lostChecks, studentAt, textOf } from "./data.js";
import { fill, find } from "./dom.js";
import { flagsView } from "./list-view.js";
import type { Row } from "./rows.js";
import { sourceView } from "./source.js";

/** Draws a student into `target`. An exercise's source is drawn when it is opened. */
export function showStudent(target: HTMLElement, row: Row): void {
  const { name, aliases, score, maxScore, notices, work } = studentAt(row.position as number);
  const remarks = [...row.remarks, ...(row.flags.includes("unmatched") ? [say.UNMATCHED] : [])];
  const distinct = aliases.filter((each) => !aliases.some((other) => other !== each && other.includes(each)));
  fill(
    target,
    html`<header class="who"><div><h2 tabindex="-1"><bdi>${name}</bdi>${flagsView(row)}</h2>
<p class="quiet">${distinct.join(" · ")}</p></div>
${score !== undefined && html`<p class="total">${outOf(score, maxScore)}<small>${percent(score, maxScore)}%</small></p>`}</header>
${[...remarks.map((message) => ({ message })), ...notices].map(noticeView)}
${score === undefined && html`<p>${say.NOT_A_ZERO}</p>`}${leadsView(row.position)}${work.map(summaryView)}`,
  );
  for (const details of target.querySelectorAll<HTMLDetailsElement>("details.work")) {
    const body = find(".body", details);
    const drawOnce = (): void => {
      if (details.open && !body.hasChildNodes())
        fill(body, workView(work[Number(details.dataset.exercise)] as Work));
    };
    details.addEventListener("toggle", drawOnce);
    drawOnce();
  }
}

function leadsView(position: number | undefined): Content {
  return data.lookalikes.map(({ students: [first, second] }, pair) => {
    if (position !== first && position !== second) return false;
    const other = studentAt(position === first ? second : first);
    return html`<p><a href="#pair-${pair}">${say.looksLike(other.name)}</a></p>`;
  });
}

function summaryView(work: Work | null, exercise: number, all: readonly (Work | null)[]): Content {
  if (!work) return false;
  const failures = byRootCause(lostChecks(work)).length;
  const isFirstToRead = exercise === all.findIndex((each) => each?.lost.length);
  return html`<details class="work card" data-exercise="${exercise}" ${isFirstToRead && "open"}><summary>
<span class="what"><b>${exerciseName(exerciseAt(exercise))}</b>${!work.started && tag(NOT_STARTED)}${
    failures > 0 && tag(say.failures(failures), "bad")
  }${work.notices.length > 0 && tag(say.FLAGS.notes)}</span>
${bar(work.score, work.maxScore)}${outOf(work.score, work.maxScore)}</summary><div class="body"></div></details>`;
}

function workView(work: Work): Markup {
  const lengths = new Map(work.files.map(([path, lines]) => [path, lines.length]));
  const atLines = new Map<string, Markup[]>();
  const elsewhere: Markup[] = [];
  for (const [check, waiting] of byRootCause(lostChecks(work))) {
    const { location } = check;
    if (location && location.line >= 1 && location.line <= (lengths.get(location.file) ?? 0)) {
      atLines.set(place(location), [...(atLines.get(place(location)) ?? []), failureView(check, waiting)]);
    } else {
      elsewhere.push(failureView(check, waiting, location && html`<p><code>${place(location)}</code></p>`));
    }
  }
  const files = work.files.map(([file, lines]) =>
    sourceView(file, textOf(lines), (line) => {
      const below = atLines.get(place({ file, line }));
      return below && { kind: "at-fault", below };
    }),
  );
  return html`${work.notices.map(noticeView)}
${work.withheld && html`<p class="quiet">${withheld(work.withheld.checks, work.withheld.points)}</p>`}
${elsewhere}${files.length > 0 ? files : html`<p class="quiet">${say.NO_SOURCE}</p>`}`;
}
