import { type DecisionCells, EXCUSED } from "../../src/model/decision-row.js";
import type { Target } from "../../src/report/review-protocol.js";
import { panel as say } from "../../src/wording/review.js";
import { studentAt } from "../data.js";
import { find } from "../dom.js";
import { showProblem } from "./bar.js";
import { change } from "./client.js";
import { cellsOfLine, closeLineForm } from "./line-comment.js";
import { shown } from "./workspace.js";

type Field = (name: string) => string;
type Wanted = { targets: Target[]; cells: DecisionCells };

/** Those chosen under "For". */
export function chosenTargets(): Target[] {
  return shown?.audiences[find<HTMLSelectElement>("select[name=who]").selectedIndex]?.targets ?? [];
}

/** What concerns the work on show goes to its authors alone, whoever else is chosen under "For". */
export function targetsOnShow(): Target[] {
  const entry = shown?.row?.number;
  const chosen = chosenTargets();
  return chosen.length === 1 && chosen[0]?.entry === entry ? chosen : [{ entry }];
}

const reason = (): string => find<HTMLInputElement>("input[name=Reason]").value;

/** The rows that each form asks for. */
const FORMS: Record<string, (field: Field, button: string) => Wanted> = {
  decide: (field, button) => ({
    targets: chosenTargets(),
    cells: {
      ...JSON.parse(field("about")),
      Set: button === "excuse" ? EXCUSED : field("Set"),
      Add: button === "excuse" ? "" : field("Add"),
      Comment: field("Comment"),
    },
  }),
  line: (field) => ({
    targets: targetsOnShow(),
    cells: { ...cellsOfLine(), Comment: field("lineComment"), Add: field("lineAdd") },
  }),
  extension: (field) => ({ targets: targetsOnShow(), cells: { Due: field("Due") } }),
  match(field) {
    const chosen = Number(field("match"));
    const work = shown?.row?.student;
    if (work) return { targets: [{ student: chosen }], cells: { Submission: work.id } };
    return { targets: targetsOnShow(), cells: { Submission: studentAt(chosen).id } };
  },
};

/** A second Enter, before the first is answered, must not add the points twice. */
let isSending = false;

export async function submitForm(form: HTMLFormElement, button: HTMLElement | null): Promise<void> {
  const values = new FormData(form);
  const field: Field = (name) => String(values.get(name) ?? "").trim();
  const wanted = FORMS[form.dataset.form ?? ""]?.(field, button?.getAttribute("name") ?? "");
  if (!wanted || isSending) return;
  const { targets, cells } = wanted;
  const isEmpty = ![cells.Set, cells.Add, cells.Comment, cells.Due, cells.Submission].some(Boolean);
  if (isEmpty || targets.length === 0) {
    showProblem("refusal", isEmpty ? say.empty : say.nobody);
    return;
  }

  isSending = true;
  const address = location.hash;
  await change({ add: { targets, cells: { ...cells, Reason: reason() } } }, () => {
    if (location.hash !== address) return;
    if (form.dataset.form === "line") closeLineForm();
    for (const typed of document.querySelectorAll<HTMLInputElement>(
      `[data-form=${form.dataset.form}] :is(input, textarea), [name=Reason]`,
    ))
      typed.value = typed.defaultValue;
    // So that the next key press is a command again.
    (document.activeElement as HTMLElement | null)?.blur();
  }).finally(() => {
    isSending = false;
  });
}
