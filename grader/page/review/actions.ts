import { type DecisionCells, EXCUSED } from "../../src/model/decision-row.js";
import { find } from "../dom.js";
import { showProblem, toggleKeys } from "./bar.js";
import { change, send } from "./client.js";
import { reusableDecisions } from "./decision-rows.js";
import { targetsOnShow } from "./forms.js";
import { closeLineForm } from "./line-comment.js";
import { addressOfOpenDoubt, checkDoubt } from "./queue.js";
import { shown, showRange } from "./workspace.js";

/** What each button does, by its `data-action`. */
export const ACTIONS: Record<string, (button: HTMLElement) => unknown> = {
  queue: () => location.assign(addressOfOpenDoubt()),
  check: checkDoubt,
  undo: () => send({ action: "undo" }),
  restore: () => send({ action: "restore" }),
  "let-go": () => send({ action: "let-go" }),
  keys: toggleKeys,
  dismiss: () => showProblem("refusal", undefined),
  "close-line": closeLineForm,
  remove: ({ dataset }) => change({ remove: [dataset.key ?? ""] }),
  reuse,

  "give-points": (button) =>
    change({
      add: { targets: targetsOnShow(), cells: { ...checkBeside(button), Set: failureOf(button).most } },
    }),
  drop: (button) => change({ add: { targets: [{}], cells: { ...checkBeside(button), Set: EXCUSED } } }),
  adjust(button) {
    find<HTMLSelectElement>("select[name=about]").value = failureOf(button).about ?? "";
    showRange();
    find("textarea[name=Comment]").focus();
  },
};

function failureOf(button: HTMLElement): DOMStringMap {
  return (button.closest(".actions") as HTMLElement).dataset;
}

function checkBeside(button: HTMLElement): DecisionCells {
  return JSON.parse(failureOf(button).about ?? "{}");
}

/** Gives a decision to the work on show, or takes it back if it has it. */
function reuse({ dataset }: HTMLElement): unknown {
  const { cells, rows = [] } = reusableDecisions()[Number(dataset.position)] ?? {};
  const given = rows.filter(({ target }) => target?.entry === shown?.row?.number);
  if (given.length > 0) return change({ remove: given.map(({ key }) => key) });
  return cells && change({ add: { targets: targetsOnShow(), cells } });
}
