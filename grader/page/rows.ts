import { isRootCause } from "../src/report/parts.js";
import type { Student } from "../src/report/report-data.js";
import * as say from "../src/wording/report.js";
import { data } from "./data.js";

export type Flag = keyof typeof say.FLAGS;

/** A line of the list: a submission, or someone on the roster who has none. */
export interface Row {
  name: string;
  student?: Student;
  position?: number;
  flags: Flag[];
  remarks: string[];
  searchable: string;
}

/** The name, the total, or an exercise's position. */
export type Column = "name" | "total" | number;

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

/** By name. */
export const rows: Row[] = [...submissionRows(), ...rosterRows()].sort((a, b) =>
  collator.compare(a.name, b.name),
);

/** Without letter case or accents, so that "zoe" finds Zoë. */
export function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

export function hasFailed({ student }: Row, exercise: number, id: string): boolean {
  const work = student?.work[exercise];
  if (!work?.started) return false;
  return work.lost.some(([position]) => {
    const check = data.failures[position];
    return check?.id === id && isRootCause(check);
  });
}

/** Those with no mark come last in either direction: they are not the lowest marks. */
export function sorted(unsorted: readonly Row[], column: Column, direction: 1 | -1): Row[] {
  if (column === "name") return direction === 1 ? [...unsorted] : [...unsorted].reverse();
  const markOf = ({ student }: Row): number | undefined =>
    (column === "total" ? student : student?.work[column])?.score;
  const marked = unsorted.filter((row) => markOf(row) !== undefined);
  marked.sort((a, b) => direction * ((markOf(a) as number) - (markOf(b) as number)));
  return [...marked, ...unsorted.filter((row) => markOf(row) === undefined)];
}

function submissionRows(): Row[] {
  const paired = new Set(data.lookalikes.flatMap(({ students }) => students));
  const unmatched = new Set(data.roster?.unmatched);
  return data.students.map((student, position) => {
    const { id, name, aliases, late, reason, notices } = student;
    const doubts = data.roster?.ambiguous.filter(({ submissions }) => submissions.includes(id)) ?? [];
    const applies: Partial<Record<Flag, boolean>> = {
      late,
      notGraded: reason !== undefined,
      unmatched: unmatched.has(id),
      ambiguous: doubts.length > 0,
      notes: notices.length > 0,
      lookalike: paired.has(position),
    };
    return {
      name,
      student,
      position,
      flags: (Object.keys(applies) as Flag[]).filter((flag) => applies[flag]),
      remarks: [
        reason ?? [],
        doubts.map(({ submissions, students }) => say.ambiguous(submissions, students)),
      ].flat(),
      searchable: folded([name, ...aliases].join(" ")),
    };
  });
}

function rosterRows(): Row[] {
  const { missing = [], ambiguous = [] } = data.roster ?? {};
  const row = (name: string, flag: Flag, remark: string): Row => ({
    name,
    flags: [flag],
    remarks: [remark],
    searchable: folded(name),
  });
  return [
    ...missing.map((name) => row(name, "missing", say.MISSING)),
    ...ambiguous.flatMap(({ students }) =>
      students.map((name) => row(name, "ambiguous", say.PERHAPS_MISSING)),
    ),
  ];
}
