import type { Doubt } from "../../model/doubt.js";
import * as say from "../../wording/lookalikes.js";
import type { Searched } from "./compared-answers.js";
import type { Lookalike } from "./lookalike.js";

/** A doubt for each strong lead, and for each piece of earlier work that could not be searched. */
export function lookalikeDoubts(searched: Searched, lookalikes: readonly Lookalike[]): Doubt[] {
  const unread = (searched.earlier ?? []).flatMap(({ id, from, reason }): Doubt[] =>
    reason
      ? [{ kind: say.EARLIER_UNREAD, message: say.earlierUnread(say.earlierName(id, from), reason) }]
      : [],
  );
  const strong = lookalikes.filter(({ isStrong }) => isStrong);
  return [...inGroups(strong, searched).map((group) => doubtAbout(group, searched)), ...unread];
}

type Group = [Lookalike, ...Lookalike[]];

/** Everyone who is like one student in the very same way makes one doubt with them. */
function inGroups(pairs: readonly Lookalike[], searched: Searched): Group[] {
  const groups = new Map<string, Group>();
  for (const pair of pairs) {
    const key = JSON.stringify([pair.students[0], pair.earlierName === undefined, howAlike(pair, searched)]);
    const group = groups.get(key);
    if (group) group.push(pair);
    else groups.set(key, [pair]);
  }
  return [...groups.values()];
}

function doubtAbout(group: Group, searched: Searched): Doubt {
  const { course, submissions } = searched;
  const [first] = group;
  const how = howAlike(first, searched);
  const earlierNames = group.flatMap(({ earlierName }) => earlierName ?? []);
  const students = new Set(group.flatMap((pair) => pair.students));
  const isEarlier = earlierNames.length > 0;
  return {
    kind: isEarlier ? say.EARLIER_LOOKALIKE : say.LOOKALIKE,
    message: isEarlier ? say.likeEarlier(earlierNames, how) : say.alikeIn(how),
    submissions: [...students].flatMap((student) => submissions[student]?.id ?? []),
    exercise: course.exercises[first.matches[0]?.exercise ?? 0]?.id,
  };
}

function howAlike({ matches }: Lookalike, { course }: Searched): string[] {
  return matches.map(({ exercise, likeness, wordForWord }) =>
    say.inExercise(course.exercises[exercise]?.folder ?? "", say.howAlike(likeness, wordForWord)),
  );
}
