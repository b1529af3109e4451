import { InputError } from "../shared/errors.js";
import { rosterProblems } from "../wording/teacher.js";
import { canvasLayout } from "./canvas.js";
import { classListLayout } from "./class-list.js";
import { moodleLayout } from "./moodle.js";
import type { ColumnChoice, Layout, Roster, Table } from "./roster.js";
import { readTables } from "./tables.js";

const LAYOUTS: ((table: Table) => Layout | undefined)[] = [canvasLayout, moodleLayout, classListLayout];

export function readRoster(path: string, choice: ColumnChoice): Roster {
  const readings = readTables(path).flatMap((table) =>
    LAYOUTS.flatMap((recognise) => recognise(table) ?? []).map((layout) => ({
      layout,
      spilt: spiltRows(table, layout),
    })),
  );
  const [best] = readings.sort((a, b) => b.layout.fit - a.layout.fit || a.spilt.length - b.spilt.length);
  if (!best) throw new InputError(rosterProblems.noHeader(path));
  if (best.spilt[0]) throw new InputError(rosterProblems.tooManyCells(path, best.spilt[0]));

  const roster = best.layout.read(choice);
  if (roster.students.length === 0) throw new InputError(rosterProblems.noStudents(path));
  if (choice.typed !== undefined && roster.upload?.platform !== "canvas")
    throw new InputError(rosterProblems.columnNeedsCanvas);
  return roster;
}

/** Rows that run past the header: their cells may have shifted, or the delimiter is another. */
function spiltRows({ rows }: Table, { headerRow }: Layout): string[][] {
  const width = rows[headerRow]?.length;
  return rows.slice(headerRow + 1).filter((row) => row.slice(width).some((cell) => cell.trim() !== ""));
}
