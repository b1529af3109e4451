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
  return [...strong.map((lookalike) => doubtAbout(lookalike, searched)), ...unread];
}

export function doubtAbout(
  { students, earlierName, matches }: Lookalike,
  { course, submissions }: Searched,
): Doubt {
  const exercises = matches.map(({ exercise, likeness, wordForWord }) =>
    say.inExercise(course.exercises[exercise]?.folder ?? "", say.howAlike(likeness, wordForWord)),
  );
  return {
    kind: earlierName ? say.EARLIER_LOOKALIKE : say.LOOKALIKE,
    message: earlierName ? say.likeEarlier(earlierName, exercises) : say.alikeIn(exercises),
    submissions: students.flatMap((student) => submissions[student]?.id ?? []),
    exercise: course.exercises[matches[0]?.exercise ?? 0]?.id,
  };
}
