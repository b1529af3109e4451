import type { DecisionRow } from "../../model/decision-row.js";
import type { ListedDoubt } from "../../model/doubt.js";
import type { Lookalike } from "../../report/lookalikes/lookalike.js";
import { summaryView } from "../../report/report-page.js";
import type { Marks, Target } from "../../report/review-protocol.js";
import { standingOf } from "../../report/standing.js";
import { withId } from "../../wording/attention.js";
import type { Decided } from "../decisions/apply-decisions.js";
import type { Whom } from "../decisions/decision.js";
import { checksIn } from "../decisions/find-subject.js";
import { zoneOf } from "../lateness/lateness.js";

export function marksForPage(
  { results, whomByLine }: Decided,
  rows: readonly DecisionRow[],
  doubts: readonly ListedDoubt[],
  lookalikes: Lookalike[],
): Omit<Marks, "version"> {
  const { submissions, roster } = results;
  const students = roster?.students ?? [];
  const numbers = new Map<string | undefined, number>(submissions.map(({ id }, number) => [id, number]));

  function targetOf({ student, submission }: Whom): Target {
    if (student === undefined) return { entry: numbers.get(submission) };
    return { student, entry: numbers.get(students[student]?.submission) ?? submissions.length + student };
  }

  return {
    standing: standingOf(results, doubts),
    summary: summaryView({ results, doubts, lookalikes }).text,
    rows: rows.map(({ line, key, cells }) => {
      const whom = whomByLine.get(line);
      return { line, key, cells, target: whom && targetOf(whom) };
    }),
    checks: checksIn(results),
    roster: students.map(({ name, login, id, email, submission }) => {
      const own = [login, id, email].find((each) => each && each !== name);
      return { name, label: own ? withId(name, own) : name, hasWork: submission !== undefined };
    }),
    timeZone: zoneOf(results.deadline),
  };
}
