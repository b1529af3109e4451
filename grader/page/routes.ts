import { type Content, html } from "../src/report/markup.js";
import * as say from "../src/wording/report.js";
import { fill, find } from "./dom.js";

// The address's fragment says what is shown, so the browser's Back button and bookmarks work.

/** What an address such as `#student-3` shows in place of the class. */
export interface Detail {
  /** The id of the section that it was opened from. */
  section: string;
  /** Its own id among those of its kind, in the order that Previous and Next follow. */
  order: readonly (string | number)[];
  draw(target: HTMLElement): void;
}

/** By kind. Each gives nothing for an id that it does not know. */
export type Routes = Record<string, (id: string) => Detail | undefined>;

/** In pixels, below its line. */
const ROOM_FOR_A_FAILURE = 160;

const overview = find("#overview");
const detail = find("#detail");

/** The fragment of the detail on show, for giving the focus back to its link. */
let lastOpened: string | undefined;

/** `beforeOverview` is called whenever the class is about to be shown. */
export function startRoutes(routes: Routes, beforeOverview?: () => void): void {
  const follow = (): void => {
    if (!drawDetail(routes)) {
      beforeOverview?.();
      showOverview();
      return;
    }
    detail.querySelector<HTMLElement>("h2[tabindex]")?.focus({ preventScroll: true });
    scrollTo(0, 0);
    showPlaceInQuestion();
  };
  addEventListener("hashchange", follow);
  addEventListener("keydown", ({ key, defaultPrevented }) => {
    if (key === "Escape" && !defaultPrevented && !detail.hidden) find(".steps a", detail).click();
  });
  follow();
}

/** Gives false if the address names no detail. */
export function drawDetail(routes: Routes): boolean {
  const [, kind = "", id = ""] = /^#([a-z]+)-([\w-]+)$/.exec(location.hash) ?? [];
  const shown = Object.hasOwn(routes, kind) ? routes[kind]?.(id) : undefined;
  if (!shown) return false;
  const index = shown.order.map(String).indexOf(id);
  const step = (by: number, label: string, rel: string): Content => {
    const other = index >= 0 ? shown.order[index + by] : undefined;
    return other !== undefined && html`<a href="#${kind}-${other}" rel="${rel}">${label}</a>`;
  };
  fill(
    detail,
    html`<nav class="steps"><a href="#${shown.section}">${say.BACK}</a>
${step(-1, say.PREVIOUS, "prev")}${step(1, say.NEXT, "next")}</nav><div class="shown"></div>`,
  );
  lastOpened = location.hash;
  overview.hidden = true;
  detail.hidden = false;
  shown.draw(find(".shown", detail));
  return true;
}

function showPlaceInQuestion(): void {
  const place = detail.querySelector(".in-question");
  if (place && place.getBoundingClientRect().bottom > innerHeight - ROOM_FOR_A_FAILURE)
    place.scrollIntoView({ block: "center" });
}

function showOverview(): void {
  if (lastOpened === undefined) return;
  overview.hidden = false;
  detail.hidden = true;
  detail.replaceChildren();
  const section = document.getElementById(location.hash.slice(1));
  const link = (section ?? overview).querySelector<HTMLElement>(`a[href="${lastOpened}"]`);
  section?.scrollIntoView();
  link?.closest("details")?.setAttribute("open", "");
  link?.focus();
  lastOpened = undefined;
}
