import { groupedBy } from "../../model/grouped.js";
import type { Results, SubmissionResult } from "../../model/result.js";
import type { Student } from "../../model/roster.js";
import { platformOf } from "../platforms.js";
import { ownedBy, type Verdict } from "./evidence.js";
import { judgeFolders } from "./folder-evidence.js";
import { platformJudge } from "./platform-evidence.js";
import { indexRoster } from "./roster-index.js";

/** Whose each submission is by its own evidence, by its id. */
export function verdictsOn(
  { submissions, course }: Pick<Results, "submissions" | "course">,
  students: readonly Student[],
): Map<string, Verdict> {
  const roster = indexRoster(students);
  const folders = submissions.filter((each) => !isFromPlatform(each)).map(({ id }) => id);
  const titles = [course.title, ...course.exercises.flatMap(({ id, title }) => [id, title])];
  const verdicts = judgeFolders(folders, roster, titles);

  const downloads = groupedBy(submissions.filter(isFromPlatform), ({ identity }) => platformOf(identity));
  for (const [platform, downloaded] of downloads) {
    const judge = platformJudge(platform, roster);
    for (const { id, identity = {} } of downloaded) verdicts.set(id, judge(identity));
  }

  // Where the roster itself names the repository, there is nothing to infer.
  for (const { id } of submissions) {
    const owners = roster.byRepository(id);
    if (owners.length > 0) verdicts.set(id, ownedBy(owners, ["repository"]));
  }
  return verdicts;
}

/** What a platform puts in a file's name, its own numbers above all, must not be read as a folder's name is. */
function isFromPlatform({ identity }: SubmissionResult): boolean {
  return Object.keys(identity ?? {}).length > 0;
}
