import type { EvidenceKind, Student } from "../../model/roster.js";

/** One thing that is known of a submission, and the students whom it fits. */
export interface Clue {
  kind: EvidenceKind;
  students: Student[];
}

export interface Owner {
  student: Student;
  by: EvidenceKind[];
}

export type Verdict =
  | { outcome: "owned"; owners: Owner[] }
  | { outcome: "namesakes"; students: Student[] }
  | { outcome: "disagreement"; clues: Clue[] }
  | { outcome: "unmatched"; resembles: Student[] };

/** No clue outranks another. A submission is a student's only if they, and nobody else, fit every clue. */
export function weigh(clues: readonly Clue[]): Verdict {
  if (clues.length === 0) return unmatched();
  const fitAll = studentsIn(clues).filter((student) =>
    clues.every(({ students }) => students.includes(student)),
  );
  if (fitAll.length === 0) return { outcome: "disagreement", clues: [...clues] };
  if (fitAll.length > 1) return { outcome: "namesakes", students: fitAll };
  return ownedBy(fitAll, [...new Set(clues.map(({ kind }) => kind))]);
}

export function ownedBy(students: readonly Student[], by: EvidenceKind[]): Verdict {
  return { outcome: "owned", owners: students.map((student) => ({ student, by })) };
}

export function unmatched(resembles: Student[] = []): Verdict {
  return { outcome: "unmatched", resembles };
}

/** A clue that fits nobody says nothing, and is left out. */
export function cluesOf(fits: Partial<Record<EvidenceKind, Student[]>>): Clue[] {
  const clues = Object.entries(fits).map(([kind, students]) => ({ kind: kind as EvidenceKind, students }));
  return clues.filter(({ students }) => students.length > 0);
}

export function studentsIn(clues: readonly Clue[]): Student[] {
  return [...new Set(clues.flatMap(({ students }) => students))];
}

/** Everyone whom a verdict speaks of, with or without certainty. */
export function studentsNamedBy(verdict: Verdict): Student[] {
  switch (verdict.outcome) {
    case "owned":
      return verdict.owners.map(({ student }) => student);
    case "namesakes":
      return verdict.students;
    case "disagreement":
      return studentsIn(verdict.clues);
    case "unmatched":
      return verdict.resembles;
  }
}

/** Groups whose labels are written alike cannot be told apart. */
export function groupVerdict(members: Student[]): Verdict {
  const labels = new Set(members.map(({ group }) => group));
  return labels.size > 1 ? { outcome: "namesakes", students: members } : ownedBy(members, ["group"]);
}

/** Work under a group's name is the whole group's, unless it came from somebody outside it. */
export function withGroup(members: Student[], personal: Verdict): Verdict {
  if (personal.outcome !== "owned") return groupVerdict(members);
  const outsiders = personal.owners.filter(({ student }) => !members.includes(student));
  if (outsiders.length === 0) return groupVerdict(members);
  const against = outsiders.flatMap(({ student, by }) => by.map((kind) => ({ kind, students: [student] })));
  return { outcome: "disagreement", clues: [{ kind: "group", students: members }, ...against] };
}
