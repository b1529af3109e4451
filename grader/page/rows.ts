import { exerciseMark } from "../src/model/final-mark.js";
import type { Mark } from "../src/model/points.js";
import { isRootCause } from "../src/report/parts.js";
import type { Student } from "../src/report/report-data.js";
import type { Entry } from "../src/report/standing.js";
import { data, exerciseAt, standing, studentsIn } from "./data.js";

/** A line of the list, with its work if it has any. */
export interface Row extends Entry {
  student: Student | undefined;
  searchable: string;
}

/** The name, the total, or an exercise's position. */
export type Column = "name" | "total" | number;

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });
const paired = new Set(data.lookalikes.flatMap(studentsIn));

/** By name. */
export let rows: Row[] = [];

export function readRows(): void {
  rows = standing.entries.map(rowOf).sort((a, b) => collator.compare(a.name, b.name));
}

export function rowNumbered(number: number | undefined): Row | undefined {
  return rows.find((row) => row.number === number);
}

function rowOf(entry: Entry): Row {
  const student = data.students[entry.number];
  return {
    ...entry,
    student,
    flags: paired.has(entry.number) ? [...entry.flags, "lookalike"] : entry.flags,
    searchable: folded([entry.name, ...(student?.aliases ?? [])].join(" ")),
  };
}

/** Without letter case or accents, so that "zoe" finds Zoë. */
export function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

export function hasFailed({ student }: Row, exercise: number, id: string): boolean {
  const work = student?.work[exercise];
  if (!work?.started) return false;
  return work.lost.some(([position]) => {
    const check = data.failures[position];
    return check?.id === id && isRootCause(check) && !check.heading;
  });
}

export function markIn({ student, final }: Row, exercise: number): Mark | undefined {
  return exerciseMark(final, exerciseAt(exercise).id, student?.work[exercise] ?? undefined);
}

/** Those with no mark come last in either direction: they are not the lowest marks. */
export function sorted(unsorted: readonly Row[], column: Column, direction: 1 | -1): Row[] {
  if (column === "name") return direction === 1 ? [...unsorted] : [...unsorted].reverse();
  const markOf = (row: Row): number | undefined =>
    (column === "total" ? row.final : markIn(row, column))?.score;
  const marked = unsorted.filter((row) => markOf(row) !== undefined);
  marked.sort((a, b) => direction * ((markOf(a) as number) - (markOf(b) as number)));
  return [...marked, ...unsorted.filter((row) => markOf(row) === undefined)];
}
