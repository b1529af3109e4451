import MarkdownIt from "markdown-it";
import { fill, find } from "../../../page/dom.js";
import { joinPath } from "../../../src/model/paths.js";
import { html, Markup } from "../../../src/report/markup.js";
import * as say from "../../../src/wording/site-page.js";
import { highlighted } from "../editor/highlight.js";
import type { ExerciseState } from "../exercise-state.js";
import { addressOf } from "./course-view.js";
import { draw } from "./draw.js";

const COMMAND = /^(npx|pnpm|npm|typegrade) /;
const ASIDE = { className: "aside", textContent: say.NO_COMMANDS_HERE };
const IS_ELSEWHERE = /^([a-z][a-z\d+.-]*:|\/)/i;

// A lesson is the teacher's own, and may hold HTML. The page's policy runs no script in it.
const markdown = new MarkdownIt({ html: true, highlight: (code, ending) => highlighted(code, ending).text });

export function drawLesson(state: ExerciseState, all: readonly ExerciseState[]): void {
  const { source, exercise } = state;
  // Nothing loads from a template, so pictures are not asked for until their addresses are right.
  const template = document.createElement("template");
  const missing = html`<h1>${exercise.title}</h1><p>${say.NO_LESSON}</p>`;
  fill(template, source.lesson ? new Markup(markdown.render(source.lesson)) : missing);
  const each = <Found extends HTMLElement>(selector: string): Found[] => [
    ...template.content.querySelectorAll<Found>(selector),
  ];

  for (const heading of each("h1, h2, h3, h4, h5, h6")) heading.id = idOf(heading.textContent);
  for (const link of each<HTMLAnchorElement>("a[href]")) redirect(link, state, all);
  for (const picture of each<HTMLImageElement>("img[src]")) {
    picture.src = besideLesson(picture.getAttribute("src") ?? "", state);
  }
  // It may be wider than the pane, and the keyboard must be able to scroll it.
  for (const table of each("table")) table.tabIndex = 0;
  const command = each("p > code").find((code) => COMMAND.test(code.textContent));
  command?.parentElement?.after(Object.assign(document.createElement("p"), ASIDE));

  const sections = each("h2").map(
    ({ id, textContent }) =>
      html`<button class="plain" data-do="section" data-id="${id}">${textContent}</button>`,
  );
  draw("#sections", html`${sections}`);
  find("#lesson").replaceChildren(template.content);
  find("#lesson").scrollTop = 0;
}

export function goToSection(id: string): void {
  const heading = document.getElementById(id);
  if (!heading) return;
  heading.tabIndex = -1;
  heading.scrollIntoView();
  heading.focus({ preventScroll: true });
}

/** As GitHub names a heading, behind a prefix that keeps it from the page's own names. */
function idOf(heading: string): string {
  const words = heading.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "");
  return `lesson-${words.replaceAll(" ", "-")}`;
}

function besideLesson(address: string, { exercise }: ExerciseState): string {
  return IS_ELSEWHERE.test(address) ? address : `exercises/${encodeURIComponent(exercise.folder)}/${address}`;
}

/** No link leaves the page: it leads to a heading, a file or an exercise, or opens in a new tab. */
function redirect(link: HTMLAnchorElement, state: ExerciseState, all: readonly ExerciseState[]): void {
  const address = link.getAttribute("href") ?? "";
  const [written = "", fragment = ""] = markdown.normalizeLinkText(address).split("#");
  const path = joinPath(written);
  const lessonOf = all.find(({ exercise }) => path.replace(/\/readme\.md$/i, "") === `../${exercise.folder}`);
  link.href = addressOf((lessonOf ?? state).exercise);
  if (lessonOf) return;
  if (written === "") Object.assign(link.dataset, { do: "section", id: idOf(fragment) });
  else if (state.file(path)) Object.assign(link.dataset, { do: "open", file: path });
  else Object.assign(link, { href: besideLesson(address, state), target: "_blank", rel: "noreferrer" });
}
