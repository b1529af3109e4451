import type { FinalMark } from "../src/model/final-mark.js";
import { commentView, stepsView, totalView } from "../src/report/final-mark-view.js";
import { type Content, html, type Markup } from "../src/report/markup.js";
import { bar, byRootCause, exerciseName, noticeView, outOf, tag } from "../src/report/parts.js";
import { NOT_STARTED } from "../src/wording/feedback.js";
import * as say from "../src/wording/report.js";
import { data, exerciseAt, lostChecks, studentAt, studentsIn } from "./data.js";
import { fill, find } from "./dom.js";
import { flagsView } from "./list-view.js";
import { markIn, type Row } from "./rows.js";
import { type WorkView, workView } from "./work.js";

const MOST_LEADS = 8;

export interface StudentView extends WorkView {
  /** The positions of the exercises to unfold. By default, the one that is most worth reading. */
  unfolded?: readonly number[];
}

/** Draws a student into `target`. An exercise's source is drawn when it is opened. */
export function showStudent(target: HTMLElement, row: Row, view: StudentView = {}): void {
  const { name, student, final } = row;
  const { aliases = [], notices = [], work = [] } = student ?? {};
  const remarks = [...row.remarks, ...(row.flags.includes("unmatched") ? [say.UNMATCHED] : [])];
  const distinct = aliases.filter((each) => !aliases.some((other) => other !== each && other.includes(each)));
  const comments = final.comments.filter(({ exercise }) => work.length === 0 || exercise === undefined);
  const hasNoMark = student && final.score === undefined && !final.excused;
  const unfolded = view.unfolded ?? [exerciseToRead(row, view)];
  // A doubt that stands above the student has said its message already.
  const isSaidAbove = row.flags.some((flag) => flag === view.inQuestion?.kind?.id);
  const allNotices = [...(isSaidAbove ? [] : remarks).map((message) => ({ message })), ...notices];
  const shownNotices = allNotices.filter(({ message }) => message !== view.inQuestion?.message);
  fill(
    target,
    html`<header class="who"><div><h2 tabindex="-1"><bdi>${name}</bdi>${flagsView(row)}</h2>
<p class="quiet">${distinct.join(" · ")}</p>${ownersView(row)}${leadsView(row.number)}</div>${totalView(final)}</header>
${shownNotices.map(noticeView)}${hasNoMark && html`<p>${say.NOT_A_ZERO}</p>`}
<div class="final">${stepsOf(row, final)}${ownMarksView(row)}</div>${comments.map((each) => commentView(each, say.COMMENT))}
${work.map((_work, exercise) => summaryView(row, exercise, unfolded.includes(exercise)))}`,
  );
  for (const details of target.querySelectorAll<HTMLDetailsElement>("details.work")) {
    const body = find(".body", details);
    const drawOnce = (): void => {
      if (details.open && !body.hasChildNodes())
        fill(body, workView(row, Number(details.dataset.exercise), view));
    };
    details.addEventListener("toggle", drawOnce);
    drawOnce();
  }
}

export function stepsOf({ student }: Row, final: FinalMark): Content {
  return stepsView(student ?? { maxScore: final.maxScore }, final, data.exercises);
}

function exerciseToRead({ student }: Row, { inQuestion }: StudentView): number {
  const named = data.exercises.findIndex(({ id }) => id === inQuestion?.exercise);
  if (named >= 0) return named;
  return Math.max(0, student?.work.findIndex((each) => each?.lost.length) ?? 0);
}

function ownersView({ owners }: Row): Content {
  return owners.map(
    ({ name, why }) =>
      why && html`<p class="quiet why">${owners.length > 1 ? say.givenTo(name, why) : why}</p>`,
  );
}

/** The members of a group whose marks are not the group's. */
function ownMarksView(row: Row): Content {
  return row.owners.map(({ name, final }) => {
    if (!final) return false;
    const own = final.comments.filter(({ text }) => !row.final.comments.some((each) => each.text === text));
    return html`<section class="card member"><header class="who"><h3><bdi>${name}</bdi></h3>${totalView(final)}</header>
${stepsOf(row, final)}${own.map((each) => commentView(each, say.COMMENT))}</section>`;
  });
}

function leadsView(position: number): Content {
  const links = data.lookalikes.flatMap((pair, index) => {
    if (!studentsIn(pair).includes(position)) return [];
    const [first, second] = pair.students;
    const other = pair.earlierName ?? studentAt(position === first ? second : first).name;
    return html`<a href="#pair-${index}"><bdi>${other}</bdi></a>`;
  });
  const shown = links.slice(0, MOST_LEADS).map((link, index) => [index > 0 && " · ", link]);
  const more = links.length > MOST_LEADS && ` · ${say.morePairs(links.length - MOST_LEADS)}`;
  return links.length > 0 && html`<p class="quiet">${say.LOOKS_LIKE} ${shown}${more}</p>`;
}

function summaryView(row: Row, exercise: number, isUnfolded: boolean): Markup | false {
  const work = row.student?.work[exercise];
  if (!work) return false;
  const failures = byRootCause(lostChecks(work)).length;
  const { score, maxScore } = markIn(row, exercise) ?? work;
  const tags = [
    !work.started && tag(NOT_STARTED),
    failures > 0 && tag(say.failures(failures), "bad"),
    work.notices.length > 0 && tag(say.FLAGS.notes),
  ];
  return html`<details class="work card" data-exercise="${exercise}" ${isUnfolded && "open"}><summary>
<span class="what"><b>${exerciseName(exerciseAt(exercise))}</b>${tags}</span>
${bar(score, maxScore)}${outOf(score, maxScore)}</summary><div class="body"></div></details>`;
}
