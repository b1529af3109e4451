import { groupedBy } from "../../src/model/grouped.js";
import { html, type Markup } from "../../src/report/markup.js";
import { bar } from "../../src/report/parts.js";
import type { ShownDoubt } from "../../src/report/standing.js";
import { decisionDoubts } from "../../src/wording/decisions.js";
import { lateDoubts } from "../../src/wording/lateness.js";
import { WHOLE_CLASS as WHOLE_CLASS_LABEL } from "../../src/wording/report.js";
import { panel, queue as say } from "../../src/wording/review.js";
import { standing } from "../data.js";
import { showDoubt } from "../doubt.js";
import type { Detail } from "../routes.js";
import { rowNumbered } from "../rows.js";
import { change, marks } from "./client.js";
import { audiencesOf, WHOLE_CLASS } from "./panel.js";
import { railLink, showWorkspace } from "./workspace.js";

/** Where the doubt on show stands, for going on from there if a decision makes it vanish. */
let position = 0;

export function doubtOnShow(): ShownDoubt | undefined {
  return standing.doubts.find(({ key }) => location.hash === `#doubt-${key}`);
}

/** The first that is open, from the one on show onwards and then round again. With none, the class. */
export function addressOfOpenDoubt(except?: string): string {
  const from = location.hash.startsWith("#doubt-") ? position : 0;
  const inOrder = [...standing.doubts.slice(from), ...standing.doubts.slice(0, from)];
  const next = inOrder.find(({ isSettled, key }) => !isSettled && key !== except);
  return next ? `#doubt-${next.key}` : "#attention";
}

export function queueRoute(key: string): Detail | undefined {
  const doubt = standing.doubts.find((each) => each.key === key);
  if (!doubt) return undefined;
  position = standing.doubts.indexOf(doubt);
  const rows = doubt.entries.flatMap((number) => rowNumbered(number) ?? []);
  const all = {
    label: panel.allOfThese(rows.length),
    targets: rows.map(({ number }) => ({ entry: number })),
  };
  const subject = {
    row: rows[0],
    audiences: [...rows.flatMap(audiencesOf), ...(rows.length > 1 ? [all] : []), WHOLE_CLASS],
    exercise: doubt.exercise,
    lead: leadView(doubt),
    isAboutLateness: doubt.kind.id === lateDoubts.late.id,
  };
  return {
    section: "attention",
    order: standing.doubts.map((each) => each.key),
    draw: (target) =>
      showWorkspace(target, railView(doubt), subject, (middle, view) => showDoubt(middle, doubt, view)),
  };
}

/** Records that the doubt on show was looked at, and goes on. */
export function checkDoubt(): void {
  const doubt = doubtOnShow();
  if (!doubt) return;
  const goOn = (): void => location.assign(addressOfOpenDoubt(doubt.key));
  const cells = { Checked: doubt.key, Reason: say.checked(doubt.kind.heading, doubt.who) };
  if (canBeChecked(doubt)) void change({ add: { targets: [{}], cells } }, goOn);
  else goOn();
}

function canBeChecked({ isSettled, kind }: ShownDoubt): boolean {
  return !isSettled && kind.id !== decisionDoubts.notFollowed.id;
}

function leadView(doubt: ShownDoubt): Markup {
  const removal = (key: string, label: string): Markup =>
    html`<button type="button" data-action="remove" data-key="${key}">${label}</button>`;
  const checkedBy = marks.rows.find(({ cells }) => cells.Checked === doubt.key);
  const about = marks.rows.find(({ line }) => line === doubt.row?.line);
  return html`<div class="buttons lead"><button type="button" class="primary" data-action="check">${canBeChecked(doubt) ? say.check : say.next} <kbd>x</kbd></button>
${checkedBy && removal(checkedBy.key, say.reopen)}${about && removal(about.key, say.removeRow(about.line))}
<small>${say.writesForYou}</small></div>`;
}

function railView(current: ShownDoubt): Markup {
  const { doubts } = standing;
  const done = doubts.filter(({ isSettled }) => isSettled).length;
  const kinds = [...groupedBy(doubts, ({ kind }) => kind.id).values()].map((ofKind) => {
    const items = ofKind.map((doubt) => {
      const name = html`<bdi>${doubt.who || WHOLE_CLASS_LABEL}</bdi>`;
      return html`<li class="${doubt.isSettled ? "done" : "open"}">${railLink(`#doubt-${doubt.key}`, doubt === current, name)}</li>`;
    });
    return html`<h3>${ofKind[0]?.kind.heading}</h3><ul>${items}</ul>`;
  });
  return html`<header><span>${say.progress(done, doubts.length)}</span>${bar(done, doubts.length)}</header>${kinds}`;
}
