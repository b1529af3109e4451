import { groupedBy } from "../../model/grouped.js";
import type { Student } from "../../model/roster.js";
import { type Owner, studentsNamedBy, unmatched, type Verdict } from "./evidence.js";

/** The teacher's own word on whose a submission is. It outweighs all other evidence. */
export interface Assignment {
  /** One of the roster's own objects, as `studentFinder` gives them. */
  student: Student;
  /** By id. */
  submission: string;
}

export interface Overruled {
  verdicts: Map<string, Verdict>;
  /** Submissions that now have no owner, since the teacher chose another for that student. */
  setAside: string[];
  /** Students whose submission the teacher gave to somebody else, and its id. */
  displaced: Map<Student, string>;
}

export function overrule(
  evidence: ReadonlyMap<string, Verdict>,
  assignments: readonly Assignment[],
): Overruled {
  const applicable = assignments.filter(({ submission }) => evidence.has(submission));
  const settled = new Set(applicable.map(({ student }) => student));
  const bySubmission = groupedBy(applicable, ({ submission }) => submission);
  const outcome: Overruled = { verdicts: new Map(evidence), setAside: [], displaced: new Map() };

  for (const [id, verdict] of evidence) {
    const before = verdict.outcome === "owned" ? verdict.owners : [];
    const remaining = before.filter(({ student }) => !settled.has(student));
    const chosen = new Set(bySubmission.get(id)?.map(({ student }) => student));
    if (chosen.size > 0) {
      // A student who is added to a known group joins it. Any other reading gives way.
      const isKnownGroup = before.length > 1 && !before.some(({ by }) => by.includes("pair"));
      const named = [...chosen].map((student): Owner => ({ student, by: ["teacher"] }));
      outcome.verdicts.set(id, { outcome: "owned", owners: isKnownGroup ? [...remaining, ...named] : named });
      if (!isKnownGroup) for (const { student } of remaining) outcome.displaced.set(student, id);
    } else if (remaining.length > 0) {
      outcome.verdicts.set(id, { outcome: "owned", owners: remaining });
    } else if (before.length > 0) {
      outcome.verdicts.set(id, unmatched(studentsNamedBy(verdict)));
      outcome.setAside.push(id);
    }
  }
  return outcome;
}
