import { fill, find } from "../../../page/dom.js";
import { html } from "../../../src/report/markup.js";
import * as say from "../../../src/wording/site-page.js";
import { icon } from "./icons.js";

/** Says what has just happened. It stays until it is closed or the student goes on, so nobody has to read quickly. */
export function showMessage(text: string, undo?: () => void): void {
  const area = find("#message");
  fill(
    area,
    html`<p>${text}</p>${undo && html`<button class="undo">${say.UNDO}</button>`}
<button class="plain close" aria-label="${say.CLOSE}">${icon("failed")}</button>`,
  );
  area.querySelector(".undo")?.addEventListener("click", () => {
    closeMessage();
    undo?.();
  });
  find(".close", area).addEventListener("click", closeMessage);
}

export function closeMessage(): void {
  find("#message").replaceChildren();
}

/** For a screen reader alone. The same words are not said twice running. */
export function announce(text: string): void {
  const area = find("#announcement");
  if (area.textContent !== text) area.textContent = text;
}
