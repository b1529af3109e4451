import { startOverview } from "../report.js";
import { startRoutes } from "../routes.js";
import { ACTIONS } from "./actions.js";
import { showProblem, showTotals } from "./bar.js";
import { connect } from "./client.js";
import { submitForm } from "./forms.js";
import { chooseMember } from "./groups.js";
import { onKey } from "./keys.js";
import { closeLineForm, openLineForm, SOURCE_LINE } from "./line-comment.js";
import { drawOverview } from "./overview.js";
import { redraw } from "./redraw.js";
import { reviewRoutes } from "./routes.js";
import { showRange } from "./workspace.js";

function onClick({ target }: MouseEvent): void {
  const button = (target as Element).closest<HTMLElement>("[data-action]");
  const line = (target as Element).closest(SOURCE_LINE);
  if (button) ACTIONS[button.dataset.action ?? ""]?.(button);
  // A drag that selects some code is not a click on it.
  else if (line && getSelection()?.isCollapsed !== false) openLineForm(line);
}

function onChange({ target }: Event): void {
  const { name, checked, dataset } = target as HTMLInputElement;
  if (name === "about") showRange();
  if (dataset.member === undefined) return;
  chooseMember(Number(dataset.member), checked);
  redraw();
}

function onSubmit(event: SubmitEvent): void {
  event.preventDefault();
  void submitForm(event.target as HTMLFormElement, event.submitter);
}

function onNewAddress(): void {
  closeLineForm();
  showProblem("refusal", undefined);
}

async function start(): Promise<void> {
  startOverview();
  await connect(redraw);
  showTotals();
  drawOverview();
  addEventListener("click", onClick);
  addEventListener("change", onChange);
  addEventListener("submit", onSubmit);
  addEventListener("keydown", onKey);
  addEventListener("hashchange", onNewAddress);
  startRoutes(reviewRoutes, drawOverview);
}

void start();
