import { type Content, html, type Markup } from "../../src/report/markup.js";
import { tag } from "../../src/report/parts.js";
import { HIDDEN } from "../../src/wording/feedback.js";
import { groups as say } from "../../src/wording/review.js";
import { exerciseAt } from "../data.js";
import { fill, find } from "../dom.js";
import { markText } from "../list-view.js";
import type { Detail } from "../routes.js";
import { type Row, rowNumbered, rows } from "../rows.js";
import { showStudent } from "../student.js";
import { addressOf, type FailureGroup, failureGroups } from "./failure-groups.js";
import { audiencesOf, WHOLE_CLASS } from "./panel.js";
import { railLink, showWorkspace } from "./workspace.js";

const SHOWN_AT_FIRST = 6;
/** Past this, the groups are too small to save any work, and each is still a click from its students. */
const MOST_LISTED = 200;

/** The members whom the teacher has taken out of each group. */
const leftOut = new Map<FailureGroup, Set<number>>();
let groupOnShow: FailureGroup | undefined;

export function chooseMember(entry: number, isChosen: boolean): void {
  const out = groupOnShow && leftOut.get(groupOnShow);
  if (isChosen) out?.delete(entry);
  else out?.add(entry);
}

/** `#group-2-17` is the third group, showing the work of entry 17. */
export function groupRoute(id: string): Detail | undefined {
  const [position = -1, entry = -1] = id.split("-").map(Number);
  const [group, row] = [failureGroups[position], rowNumbered(entry)];
  if (!group || !row || !group.members.has(entry)) return undefined;
  const out = leftOut.get(group) ?? new Set();
  leftOut.set(group, out);
  groupOnShow = group;

  const members = rows.filter(({ number }) => group.members.has(number));
  const targets = members.filter(({ number }) => !out.has(number)).map(({ number }) => ({ entry: number }));
  const exercise = exerciseAt(group.exercise).id;
  const audiences = [{ label: say.these(targets.length), targets }, ...audiencesOf(row), WHOLE_CLASS];
  const inQuestion = { exercise, location: group.members.get(entry) };
  const rail = railView(group, members, out, entry);
  return {
    section: "groups",
    order: members.map(({ number }) => `${position}-${number}`),
    draw: (target) =>
      showWorkspace(target, rail, { row, audiences, exercise, check: group.check.id }, (middle, view) => {
        fill(
          middle,
          html`<section class="doubt alike">${aboutView(group, true)}</section><div class="subject"></div>`,
        );
        showStudent(find(".subject", middle), row, { ...view, inQuestion });
      }),
  };
}

function aboutView({ exercise, check, members }: FailureGroup, isHeading: boolean): Markup {
  const title = html`${check.heading ?? check.title}${check.hidden && tag(HIDDEN)}`;
  return html`${isHeading ? html`<h2 tabindex="-1">${title}</h2>` : html`<b>${title}</b>`}
<small>${exerciseAt(exercise).folder}${isHeading && ` · ${say.size(members.size)}`}</small><p>${check.message}</p>`;
}

function railView(
  group: FailureGroup,
  members: readonly Row[],
  out: ReadonlySet<number>,
  current: number,
): Markup {
  const items = members.map(({ number, name, final }) => {
    const label = html`<bdi>${name}</bdi><small>${markText(final)}</small>`;
    return html`<li><input type="checkbox" name="member-${number}" data-member="${number}" aria-label="${say.include(name)}" ${!out.has(number) && "checked"}>
${railLink(addressOf(group, number), number === current, label)}</li>`;
  });
  return html`<header>${say.chosen(members.length - out.size, members.length)}</header><ul>${items}</ul>`;
}

export function groupListView(isRestUnfolded: boolean): Markup {
  const byNumber = new Map(rows.map((row) => [row.number, row]));
  const items = failureGroups.slice(0, MOST_LISTED).map((group): Content => {
    const isAbout = (each: { exercise?: string; check?: string }): boolean =>
      each.check === group.check.id && each.exercise === exerciseAt(group.exercise).id;
    const isDecided = [...group.members.keys()].every((number) => {
      const { steps = [], comments = [] } = byNumber.get(number)?.final ?? {};
      return steps.some(isAbout) || comments.some(isAbout);
    });
    const first = rows.find(({ number }) => group.members.has(number))?.number;
    return html`<li><a href="${addressOf(group, first)}"><span>${aboutView(group, false)}</span>
<span class="size">${isDecided && tag(say.decided, "good")} ${say.size(group.members.size)}</span></a></li>`;
  });
  const rest = items.slice(SHOWN_AT_FIRST);
  return html`<h2>${say.heading}</h2><p class="quiet">${items.length > 0 ? say.about : say.none}</p>
<ul class="group-list">${items.slice(0, SHOWN_AT_FIRST)}</ul>
${rest.length > 0 && html`<details class="rest" ${isRestUnfolded && "open"}><summary>${say.more(rest.length)}</summary><ul class="group-list">${rest}</ul></details>`}`;
}
