import { html, type Markup } from "../../../src/report/markup.js";
import * as say from "../../../src/wording/site-page.js";
import { icon } from "./icons.js";

/** The page, with its changing parts empty. */
export function layout(courseTitle: string): Markup {
  return html`${topBar(courseTitle)}
<main data-view="lesson">
<div id="warning" role="alert"></div>
<nav class="views" aria-label="${say.AREAS.views}">
<button data-do="view" data-view="lesson" aria-pressed="true">${say.AREAS.lesson}</button>
<button data-do="view" data-view="code" aria-pressed="false">${say.AREAS.code}</button></nav>
<div class="panes" id="panes">
<section class="lesson-pane" id="lesson-pane" aria-label="${say.AREAS.lesson}">
<nav class="strip" id="sections" aria-label="${say.AREAS.sections}"></nav>
<article id="lesson" tabindex="0"></article></section>
${splitter("vertical", say.LESSON_WIDTH, "lesson-pane")}
<div class="work-pane">${codePane()}${splitter("horizontal", say.EDITOR_HEIGHT, "code-pane")}${resultsPane()}</div>
</div>
<div id="message" role="status"></div>
<div id="announcement" class="unseen" role="status"></div>
${newFileDialog()}${keysDialog()}
</main>`;
}

function topBar(courseTitle: string): Markup {
  return html`<header class="top-bar">
<button class="skip" data-do="skip-to-editor">${say.SKIP_TO_EDITOR}</button>
<button class="skip" data-do="skip-to-results">${say.SKIP_TO_RESULTS}</button>
<b class="course">${courseTitle}</b>
<button id="choose" popovertarget="exercises"></button>
<nav id="exercises" class="menu" popover aria-label="${say.AREAS.exercises}"></nav>
<p id="progress"></p>
<p id="saved"></p>
<button data-do="load">${icon("upload")}<span>${say.LOAD}</span></button>
<input id="zip" type="file" accept=".zip,application/zip" hidden>
<button class="primary" data-do="download">${icon("download")}<span>${say.DOWNLOAD}</span></button>
</header>`;
}

function splitter(orientation: string, label: string, pane: string): Markup {
  return html`<div class="splitter" role="separator" tabindex="0" aria-orientation="${orientation}" aria-label="${label}" aria-controls="${pane}"></div>`;
}

function codePane(): Markup {
  return html`<section class="code-pane" id="code-pane" aria-label="${say.AREAS.code}">
<div class="strip"><nav id="files" class="tabs" aria-label="${say.AREAS.files}"></nav>
<button class="plain" popovertarget="tests">${say.TESTS}${icon("down")}</button><div id="tests" class="menu" popover></div>
<button class="plain" popovertarget="more">${say.MORE}${icon("down")}</button><div id="more" class="menu" popover></div></div>
<p id="about-file"></p><div id="editor"></div></section>`;
}

function resultsPane(): Markup {
  return html`<section class="results-pane" aria-label="${say.AREAS.results}">
<div class="strip"><div class="tabs">
<button data-do="panel" data-panel="checks" aria-pressed="true">${say.CHECKS}</button>
<button data-do="panel" data-panel="output" aria-pressed="false">${say.OUTPUT}</button></div>
<p id="summary"></p>
<button data-do="hint" id="ask-hint"></button>
<button data-do="run" aria-keyshortcuts="Control+Enter">${icon("run")}${say.RUN}</button></div>
<div id="meter" aria-hidden="true"></div>
<div id="checks" class="panel" tabindex="0" role="group" aria-label="${say.CHECKS}" aria-busy="true"></div>
<div id="output" class="panel" tabindex="0" role="group" aria-label="${say.OUTPUT}" hidden></div></section>`;
}

function newFileDialog(): Markup {
  return html`<dialog id="new-file" aria-labelledby="new-file-label"><form>
<label id="new-file-label" for="new-path">${say.NAME_OF_FILE}</label>
<input id="new-path" autocomplete="off" autocapitalize="off" spellcheck="false" aria-describedby="new-path-problem">
<p id="new-path-problem" role="alert"></p>
<div class="buttons"><button type="button" data-do="close-dialog">${say.CANCEL}</button>
<button class="primary">${say.ADD_FILE}</button></div></form></dialog>`;
}

function keysDialog(): Markup {
  const rows = say.KEYS.map(([keys, effect]) => html`<dt><kbd>${keys}</kbd></dt><dd>${effect}</dd>`);
  return html`<dialog id="keys" aria-labelledby="keys-title"><h2 id="keys-title">${say.KEYS_TITLE}</h2>
<dl>${rows}</dl><p class="quiet">${say.KEYS_ON_A_MAC}</p>
<div class="buttons"><button data-do="close-dialog">${say.CLOSE}</button></div></dialog>`;
}
