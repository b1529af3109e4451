import { html, type Markup } from "../../src/report/markup.js";
import { decisionList, panel } from "../../src/wording/review.js";
import { fill } from "../dom.js";
import { listedRows } from "../list.js";
import { markText } from "../list-view.js";
import { reportRoutes } from "../report.js";
import type { Routes } from "../routes.js";
import { type Row, rowNumbered } from "../rows.js";
import { showStudent } from "../student.js";
import { groupRoute } from "./groups.js";
import { audiencesOf, WHOLE_CLASS } from "./panel.js";
import { queueRoute } from "./queue.js";
import { railLink, showWorkspace } from "./workspace.js";

/** Of a large class, the list beside a student holds those this near to them. */
const NEIGHBOURS = 50;

export const reviewRoutes: Routes = {
  ...reportRoutes,
  doubt: queueRoute,
  group: groupRoute,
  student(id) {
    const row = rowNumbered(Number(id));
    if (!row) return undefined;
    const listed = listedRows();
    const subject = { row, audiences: [...audiencesOf(row), WHOLE_CLASS] };
    return {
      section: "students",
      order: listed.map(({ number }) => number),
      draw: (target) =>
        showWorkspace(target, railView(listed, row), subject, (middle, view) =>
          showStudent(middle, row, view),
        ),
    };
  },
  class: () => ({
    section: "decisions",
    order: [],
    draw: (target) =>
      showWorkspace(target, railView(listedRows()), { audiences: [WHOLE_CLASS] }, (middle) =>
        fill(
          middle,
          html`<section class="doubt alike"><h2 tabindex="-1">${panel.wholeClass}</h2><p>${decisionList.aboutClass}</p></section>`,
        ),
      ),
  }),
};

function railView(listed: readonly Row[], current?: Row): Markup {
  const from = Math.max(0, (current ? listed.indexOf(current) : 0) - NEIGHBOURS);
  const items = listed.slice(from, from + 2 * NEIGHBOURS).map((row) => {
    const label = html`<bdi>${row.name}</bdi><small>${markText(row.final)}</small>`;
    return html`<li>${railLink(`#student-${row.number}`, row === current, label)}</li>`;
  });
  return html`<ul>${items}</ul>`;
}
