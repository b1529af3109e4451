import type { CheckResult } from "../src/model/check-result.js";
import type { Doubt } from "../src/model/doubt.js";
import { groupedBy } from "../src/model/grouped.js";
import type { Location } from "../src/model/location.js";
import { pointerView } from "../src/report/code-view.js";
import { failureView } from "../src/report/failure-view.js";
import { checkStepsView, commentView } from "../src/report/final-mark-view.js";
import { type Content, html, type Markup } from "../src/report/markup.js";
import { byRootCause, noticeView, place } from "../src/report/parts.js";
import type { Work } from "../src/report/report-data.js";
import { withheld } from "../src/wording/feedback.js";
import * as say from "../src/wording/report.js";
import { exerciseAt, lostChecks, textOf } from "./data.js";
import type { Row } from "./rows.js";
import { sourceView } from "./source.js";

export interface WorkView {
  /** What the reader has come to see. */
  inQuestion?: Partial<Pick<Doubt, "kind" | "message" | "exercise" | "location">>;
  /** Stands under each failure. `exercise` is a position in the course. */
  actionsFor?: (check: CheckResult, exercise: number) => Content;
}

/** A failure or a comment. It stands under its line if the source has that line. */
interface Note {
  location: Location | undefined;
  /** Present for a failure. */
  check?: CheckResult;
  view(where: Content): Content;
}

/** One exercise of one student: the source, with each failure and comment at its line. */
export function workView(row: Row, exercise: number, view: WorkView): Markup {
  const work = row.student?.work[exercise] as Work;
  const lengths = new Map(work.files.map(([path, lines]) => [path, lines.length]));
  const lineOf = ({ location }: Note): string | undefined =>
    location && location.line >= 1 && location.line <= (lengths.get(location.file) ?? 0)
      ? place(location)
      : undefined;
  const atLines = groupedBy(notesOn(row, exercise, view), lineOf);
  const elsewhere = atLines
    .get(undefined)
    ?.map((note) => note.view(note.location && html`<p><code>${place(note.location)}</code></p>`));

  const { inQuestion } = view;
  const doubted = inQuestion?.exercise === exerciseAt(exercise).id && inQuestion.location;
  const files = work.files.map(([file, lines]) =>
    sourceView(file, textOf(lines), (line) => {
      const here = place({ file, line });
      const notes = atLines.get(here) ?? [];
      const kinds = [
        notes.some(({ check }) => check) && "at-fault",
        doubted && place(doubted) === here && "in-question",
      ].filter(Boolean);
      if (notes.length + kinds.length === 0) return undefined;
      return {
        kind: kinds.join(" "),
        below: notes.map((note) =>
          note.view(note.check && pointerView(textOf(lines.slice(line - 1, line)), note.check)),
        ),
      };
    }),
  );
  return html`${work.notices.filter(({ message }) => message !== inQuestion?.message).map(noticeView)}
${work.withheld && html`<p class="quiet">${withheld(work.withheld.checks, work.withheld.points)}</p>`}
${elsewhere}${files.length > 0 ? files : html`<p class="quiet">${say.NO_SOURCE}</p>`}`;
}

function notesOn({ student, final }: Row, exercise: number, { actionsFor }: WorkView): Note[] {
  const { id } = exerciseAt(exercise);
  const checks = lostChecks(student?.work[exercise] as Work);
  const failures = byRootCause(checks).map(
    ([check, waiting]): Note => ({
      location: check.location,
      check,
      view: (where) => [
        failureView(check, waiting, where),
        checkStepsView(final, id, check.id),
        actionsFor?.(check, exercise),
      ],
    }),
  );
  const comments = final.comments
    .filter((comment) => comment.exercise === id)
    .map((comment): Note => {
      const check = checks.find((each) => each.id === comment.check);
      return {
        location: comment.location ?? check?.location,
        view: (where) => commentView(comment, say.COMMENT, check?.title, where),
      };
    });
  return [...failures, ...comments];
}
