import { html } from "../../src/report/markup.js";
import type { Reply } from "../../src/report/review-protocol.js";
import { mean } from "../../src/report/spread.js";
import { percentage } from "../../src/wording/report.js";
import * as say from "../../src/wording/review.js";
import { standing } from "../data.js";
import { fill, find } from "../dom.js";

// The strip at the top of every view: where to go, and whether all is saved.

const strip = document.createElement("div");
strip.className = "strip";
fill(
  strip,
  html`<div class="strip-row"><b class="brand">${say.TITLE}</b><nav aria-label="${say.TITLE}">
<a href="#overview">${say.bar.overview}</a><button type="button" data-action="queue">${say.bar.queue} <span class="tag open-count"></span></button>
<a href="#groups">${say.bar.groups}</a><a href="#decisions">${say.bar.decisions}</a></nav>
<span class="saving"><span role="status" class="status"></span><small class="files"></small></span><span class="class-mean"></span>
<button type="button" data-action="undo" disabled>${say.bar.undo} <kbd>u</kbd></button>
<button type="button" data-action="keys">${say.bar.keys} <kbd>?</kbd></button></div>
<div class="problems"><p class="problem trouble" role="alert" hidden><span></span></p>
<p class="problem refusal" role="alert" hidden><span></span><button type="button" data-action="dismiss">${say.bar.dismiss}</button></p>
<p class="problem lost" role="alert" hidden><span></span><button type="button" data-action="restore">${say.bar.restore}</button>
<button type="button" data-action="let-go">${say.bar.letGo}</button></p></div>
<dialog aria-label="${say.KEYS_HEADING}"><h2>${say.KEYS_HEADING}</h2><dl>${say.KEYS.map(
    ([keys, does]) => html`<dt>${keys.split(" ").map((key) => html`<kbd>${key}</kbd>`)}</dt><dd>${does}</dd>`,
  )}</dl><button type="button" data-action="keys">${say.bar.dismiss}</button></dialog>`,
);
document.body.prepend(strip);

export function showStatus(text: string): void {
  find(".status", strip).textContent = text;
}

export function showProblem(kind: "trouble" | "refusal" | "lost", text: string | undefined): void {
  const line = find(`.problem.${kind}`, strip);
  line.hidden = !text;
  if (find("span", line).textContent !== text) find("span", line).textContent = text ?? "";
}

export function showReply({ isWriting, trouble, canUndo, lostRows }: Reply): void {
  const files = isWriting ? say.bar.writing : say.bar.upToDate;
  find(".files", strip).textContent = trouble ? "" : files;
  find<HTMLButtonElement>("[data-action=undo]", strip).disabled = !canUndo;
  showProblem("trouble", trouble);
  showProblem("lost", lostRows > 0 ? say.bar.lost(lostRows) : undefined);
}

export function showTotals(): void {
  const open = standing.doubts.filter(({ isSettled }) => !isSettled).length;
  const count = find(".open-count", strip);
  count.textContent = String(open);
  count.classList.toggle("warn", open > 0);
  count.classList.toggle("good", open === 0);
  const marks = standing.entries.flatMap(({ final: { score, maxScore } }) =>
    score === undefined ? [] : { score, maxScore },
  );
  find(".class-mean", strip).textContent = say.bar.mean(percentage(mean(marks)));
}

export function toggleKeys(): void {
  const dialog = find<HTMLDialogElement>("dialog", strip);
  if (dialog.open) dialog.close();
  else dialog.showModal();
}
