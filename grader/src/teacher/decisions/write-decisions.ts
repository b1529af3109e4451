import { existsSync, realpathSync } from "node:fs";
import { DECISION_COLUMNS, type DecisionColumn, type DecisionRow } from "../../model/decision-row.js";
import { csvText, neverFormula } from "../../system/csv.js";
import { writeWhole } from "../../system/files.js";
import type { DecisionsFile } from "./decisions-file.js";

export type NewRow = Pick<DecisionRow, "cells" | "strays">;

export interface Edit {
  remove: readonly DecisionRow[];
  /** They go at the end. */
  add: readonly NewRow[];
}

/** Every other row and column stays as the teacher left it. A column is added when it is first needed. */
export function writeDecisions(path: string, file: DecisionsFile, { remove, add }: Edit): void {
  const { table, header } = file;
  const removedLines = new Set(remove.map(({ line }) => line));
  const rows = table.rows.filter((_cells, index) => !removedLines.has(table.lines[index] as number));
  const headings = [...(rows[header] ?? [])];
  // A new heading must not come to stand over what has spilt from a row.
  const width = rows.slice(header).reduce((widest, { length }) => Math.max(widest, length), 0);
  const columns = new Map<string, number>(file.columns);

  function positionOf(heading: string): number {
    const known = columns.get(heading) ?? headings.findIndex((each) => each?.trim() === heading);
    if (known >= 0) return known;
    const position = Math.max(width, headings.length);
    headings[position] = heading;
    return position;
  }

  const delimiter = table.delimiter === ";" ? ";" : ",";
  const added = add.map(({ cells, strays }) => {
    const texts: string[] = [];
    for (const column of DECISION_COLUMNS) {
      const text = cells[column];
      if (text) texts[positionOf(column)] = neverFormula(inLocalForm(column, text, delimiter));
    }
    for (const { heading, text } of strays) texts[positionOf(heading)] = neverFormula(text);
    return texts;
  });
  rows[header] = headings;
  const filled = [...rows, ...added].map((cells) =>
    Array.from(
      { length: Math.max(cells.length, headings.length) },
      (_each, position) => cells[position] ?? "",
    ),
  );
  writeWhole(existsSync(path) ? realpathSync(path) : path, csvText(filled, { delimiter }));
}

/** A spreadsheet that separates with semicolons writes 7,5, and takes 7.5 for a date. */
function inLocalForm(column: DecisionColumn, text: string, delimiter: string): string {
  if (column !== "Set" && column !== "Add") return text;
  const number = text.replace(/^\+/, "");
  return delimiter === ";" ? number.replace(".", ",") : number.replace(",", ".");
}
