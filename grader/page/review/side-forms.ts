import { type Content, html, type Markup } from "../../src/report/markup.js";
import { panel as say } from "../../src/wording/review.js";
import { standing } from "../data.js";
import { type Row, rows } from "../rows.js";
import { marks } from "./client.js";

// The panel's forms for what is decided less often.

/** Work is given to a student, and a student who has none is given work. */
export function matchView(row: Row, isUnfolded: boolean): Content {
  if (marks.roster.length === 0) return false;
  const options = row.student ? studentOptions(row) : workOptions();
  return html`<details class="more" data-more="match" ${isUnfolded && "open"}><summary>${row.student ? say.whose : say.which} <kbd>w</kbd></summary>
<form data-form="match"><select name="match" required aria-label="${row.student ? say.whose : say.which}"><option value="">${say.choose}</option>${options}</select>
<button class="primary">${say.save}</button></form></details>`;
}

function optionGroup(label: string, options: readonly [value: number, label: string][]): Content {
  const items = options.map(([value, text]) => html`<option value="${value}">${text}</option>`);
  return items.length > 0 && html`<optgroup label="${label}">${items}</optgroup>`;
}

function studentOptions({ number, owners }: Row): Content {
  const named = standing.doubts
    .filter(({ entries }) => entries.includes(number))
    .flatMap(({ students = [] }) => students);
  const others = [...marks.roster.entries()].filter(
    ([position]) => !owners.some(({ student }) => student === position),
  );
  const headingOf = ({ name, hasWork }: (typeof marks.roster)[number]): string => {
    if (named.includes(name)) return say.likely;
    return hasWork ? say.withWork : say.withoutWork;
  };
  return [say.likely, say.withoutWork, say.withWork].map((heading) => {
    const within = others.filter(([, student]) => headingOf(student) === heading);
    return optionGroup(
      heading,
      within.map(([position, { label }]) => [position, label]),
    );
  });
}

function workOptions(): Content {
  const options = (isOwned: boolean): [number, string][] =>
    rows.flatMap(({ number, name, student, owners }) =>
      student && owners.length > 0 === isOwned ? [[number, isOwned ? name : student.id]] : [],
    );
  return [optionGroup(say.likely, options(false)), optionGroup(say.withWork, options(true))];
}

export function extensionView({ final }: Row, isUnfolded: boolean): Markup {
  return html`<details class="more" data-more="extension" ${isUnfolded && "open"}><summary>${say.extension} <kbd>e</kbd></summary>
<form data-form="extension"><label>${say.newDeadline(marks.timeZone)}<input type="datetime-local" name="Due" required value="${final.late?.due?.slice(0, 16)}"></label>
<button class="primary">${say.save}</button></form></details>`;
}
