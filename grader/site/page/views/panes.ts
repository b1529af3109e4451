import { find } from "../../../page/dom.js";

// Which parts of the page are shown, and how large.

const SHARES = { least: 20, most: 80, step: 5, vertical: 40, horizontal: 60 };

const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];

/** A narrow window shows only one of the two. */
export function showView(view: string): void {
  find("main").dataset.view = view;
  for (const button of all("button[data-view]")) button.ariaPressed = String(button.dataset.view === view);
}

export function showPanel(panel: string): void {
  for (const each of all(".panel")) each.hidden = each.id !== panel;
  for (const button of all("[data-panel]")) button.ariaPressed = String(button.dataset.panel === panel);
}

export function preparePanes(): void {
  for (const splitter of all(".splitter")) prepareSplitter(splitter);
  for (const menu of all(".menu")) prepareMenu(menu);
}

function prepareSplitter(splitter: HTMLElement): void {
  const isUpright = splitter.ariaOrientation === "vertical";
  const parent = splitter.parentElement as HTMLElement;
  function setShare(wanted: number): void {
    const share = Math.min(Math.max(wanted, SHARES.least), SHARES.most);
    parent.style.setProperty("--share", `${share}%`);
    splitter.ariaValueNow = share.toFixed(0);
  }
  setShare(isUpright ? SHARES.vertical : SHARES.horizontal);

  splitter.addEventListener("keydown", ({ key }) => {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[key];
    if (direction) setShare(Number(splitter.ariaValueNow) + direction * SHARES.step);
  });
  splitter.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  });
  splitter.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!splitter.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = parent.getBoundingClientRect();
    setShare(100 * (isUpright ? (clientX - left) / width : (clientY - top) / height));
  });
}

/** It opens under its button, towards the middle of the window, and closes once something is chosen. */
function prepareMenu(menu: HTMLElement): void {
  menu.addEventListener("beforetoggle", () => {
    const { left, right, bottom } = find(`[popovertarget="${menu.id}"]`).getBoundingClientRect();
    const opensLeftward = left > innerWidth / 2;
    menu.style.setProperty("--top", `${bottom + 4}px`);
    menu.style.left = opensLeftward ? "auto" : `${left}px`;
    menu.style.right = opensLeftward ? `${innerWidth - right}px` : "auto";
  });
  menu.addEventListener("click", ({ target }) => {
    if ((target as Element).closest("a, button")) menu.hidePopover();
  });
}
