import type { DecisionRow } from "../../model/decision-row.js";
import type { Doubt } from "../../model/doubt.js";
import type { Results } from "../../model/result.js";
import type { Roster } from "../../model/roster.js";
import { decisionDoubts, rowProblems } from "../../wording/decisions.js";
import { type Decision, doubtAboutRow, type Whom } from "./decision.js";
import { withFinalMarks } from "./final-marks.js";
import { oddDecisions } from "./odd-decisions.js";
import { contradictionsIn, reachNamer } from "./reach.js";
import { understand } from "./understand.js";

export interface Decided {
  /** With the roster matched, and with final marks. */
  results: Results;
  /** The rows that are followed. */
  decisions: Decision[];
  /** Whom each row is about, by its line, where that is known. */
  whomByLine: Map<number, Whom>;
  doubts: Doubt[];
  /** The keys of the doubts that the teacher has looked at. */
  checked: Set<string>;
}

/** Follows the rows of decisions.csv and the results' deadline. It reads no file, and marks nothing again. */
export function applyDecisions(
  marked: Results,
  roster: Roster | undefined,
  rows: readonly DecisionRow[],
): Decided {
  const understood = understand(marked, roster, rows);
  const reachOf = reachNamer(understood.results);
  const contradictions = contradictionsIn(understood.decisions, reachOf);
  const contradicted = new Set(contradictions.map(({ row }) => row));
  const decisions = understood.decisions.filter(({ row }) => !contradicted.has(row));
  const refusals = [...understood.refusals, ...contradictions].sort((a, b) => a.row.line - b.row.line);
  const results = withFinalMarks({ results: understood.results, decisions, refusals }, reachOf);

  const refused = refusals.map(({ row, message, holdsMark }) =>
    doubtAboutRow(decisionDoubts.notFollowed, row, holdsMark ? rowProblems.heldBack(message) : message),
  );
  const placed = [...decisions, ...refusals].flatMap(({ row, whom }) =>
    whom ? [[row.line, whom] as const] : [],
  );
  return {
    results,
    decisions,
    whomByLine: new Map(placed),
    doubts: [...refused, ...oddDecisions(results, decisions, reachOf)],
    checked: new Set(rows.flatMap(({ cells }) => cells.Checked ?? [])),
  };
}
