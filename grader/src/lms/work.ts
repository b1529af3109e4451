import { groupedBy } from "../model/grouped.js";
import type { SubmissionResult } from "../model/result.js";
import type { Student } from "../model/roster.js";
import type { LearningPlatform, Work } from "./learning-platform.js";
import { platformOf } from "./platforms.js";

/** The submissions that came from each platform, with their owners among these matched students. */
export function workByPlatform(
  submissions: readonly Pick<SubmissionResult, "id" | "identity">[],
  students: readonly Student[] = [],
): [LearningPlatform, Work[]][] {
  const owners = groupedBy(students, ({ submission }) => submission);
  const work = submissions.map(({ id, identity = {} }) => ({ id, identity, owners: owners.get(id) ?? [] }));
  const groups = groupedBy(work, ({ identity }) => platformOf(identity));
  return [...groups].flatMap(([platform, own]) => (platform ? [[platform, own]] : []));
}
