import { html, type Markup } from "../../../src/report/markup.js";

/** Lines on a square of 16. */
const PATHS = {
  down: "M4 6l4 4 4-4",
  onward: "M3 8h10M9 4l4 4-4 4",
  download: "M8 2v8M4.5 7L8 10.5 11.5 7M3 13.5h10",
  upload: "M8 10.5v-8M4.5 5.5L8 2l3.5 3.5M3 13.5h10",
  run: "M5 3l8 5-8 5z",
  hint: "M6 12v-1.5a4.3 4.3 0 1 1 4 0V12zM6.5 14.5h3",
  lock: "M4 7.5h8v6H4zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5",
  passed: "M3 8.5l3.5 3.5L13 4.5",
  failed: "M4 4l8 8M12 4l-8 8",
  waiting: "M5 8h6",
};

export function icon(name: keyof typeof PATHS): Markup {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`;
}
