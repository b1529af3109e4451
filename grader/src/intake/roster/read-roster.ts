import { InputError } from "../../model/errors.js";
import type { Roster } from "../../model/roster.js";
import { rosterProblems } from "../../wording/roster.js";
import { classListLayout, type PlatformColumn } from "./class-list.js";
import type { ColumnChoice, RosterLayout, RosterRecogniser, Table } from "./layout.js";
import { readTables } from "./tables.js";

export function readRoster(
  path: string,
  choice: ColumnChoice,
  platforms: readonly RosterRecogniser[],
  platformColumns: readonly PlatformColumn[],
): Roster {
  const ownSheet: RosterRecogniser = (table) => classListLayout(table, platformColumns);
  const readings = readTables(path).flatMap((table) =>
    [...platforms, ownSheet]
      .flatMap((recognise) => recognise(table) ?? [])
      .map((layout) => ({
        layout,
        spilt: spiltRows(table, layout),
      })),
  );
  const [best] = readings.sort((a, b) => b.layout.fit - a.layout.fit || a.spilt.length - b.spilt.length);
  if (!best) throw new InputError(rosterProblems.noHeader(path));
  if (best.spilt[0]) throw new InputError(rosterProblems.tooManyCells(path, best.spilt[0]));

  const roster = best.layout.read(choice);
  if (roster.students.length === 0) throw new InputError(rosterProblems.noStudents(path));
  if (choice.typed !== undefined && !best.layout.hasColumns)
    throw new InputError(rosterProblems.columnNeedsGradebook);
  return roster;
}

/** Rows that run past the header: their cells may have shifted, or the delimiter is another. */
function spiltRows({ rows }: Table, { headerRow }: RosterLayout): string[][] {
  const width = rows[headerRow]?.length;
  return rows.slice(headerRow + 1).filter((row) => row.slice(width).some((cell) => cell.trim() !== ""));
}
