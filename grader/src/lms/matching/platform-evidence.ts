import type { Identity, Person } from "../../model/identity.js";
import type { Student } from "../../model/roster.js";
import type { LearningPlatform } from "../learning-platform.js";
import {
  type Clue,
  cluesOf,
  studentsNamedBy,
  unmatched,
  type Verdict,
  weigh,
  withGroup,
} from "./evidence.js";
import { idKey, lookupBy, type RosterIndex } from "./roster-index.js";

/** Weighs what a platform's download says of whose a submission is. */
export function platformJudge(
  platform: LearningPlatform | undefined,
  roster: RosterIndex,
): (identity: Identity) => Verdict {
  const accountOf = (person: Identity | Student) => platform?.accountOf?.(person);
  const byAccount = lookupBy(roster.students, (student) => [accountOf(student)], idKey);
  const platformsOwnVerdict = platform?.ownersAmong?.(roster.students);

  function judgePerson(person: Person, account?: string): Verdict {
    const identifiers = [
      ...cluesOf({ "platform-id": byAccount(account) }),
      ...identifierClues(person, roster),
    ];
    const namesakes = roster.byName(person.name);
    if (identifiers.length > 0) return weigh([...identifiers, ...cluesOf({ name: namesakes })]);

    // No identifier fits, so a namesake who has one of the same kind is somebody else.
    const isSomebodyElse = (student: Student) =>
      (account && accountOf(student)) || (person.id && student.id) || (person.login && student.login);
    const name = namesakes.filter((student) => !isSomebodyElse(student));
    if (name.length === 0) return unmatched(namesakes);
    // A teacher's own sheet may have the platform's numbers under "ID".
    const numbered = roster.byId(account).filter((student) => name.includes(student));
    return weigh(cluesOf({ "student-id": numbered, name }));
  }

  return (identity) => {
    const settled = platformsOwnVerdict?.(identity);
    if (settled) return settled;
    const { name, login, submitters } = identity;
    const verdict = submitters?.length
      ? together(submitters.map((person) => judgePerson(person)))
      : judgePerson({ name, login }, accountOf(identity));
    const group = roster.byGroup(login ?? name);
    return group.length > 0 ? withGroup(group, verdict) : verdict;
  };
}

function identifierClues({ id, login, email, name }: Person, roster: RosterIndex): Clue[] {
  const address = email?.includes("@") ? roster.byEmail(email) : [];
  const clues = cluesOf({ "student-id": roster.byId(id), login: roster.byLogin(login), email: address });
  if (clues.length > 0) return clues;
  // A roster without these logins may have the same word under another heading.
  const byName = name ? [] : roster.byName(login);
  return cluesOf({ "student-id": roster.byId(login), email: roster.byEmail(login), name: byName });
}

/** Partners each get the mark. One who is not on the roster does not keep it from the others. */
function together(verdicts: readonly Verdict[]): Verdict {
  const unclear = verdicts.find(({ outcome }) => outcome === "namesakes" || outcome === "disagreement");
  if (unclear) return unclear;
  const owners = verdicts.flatMap((verdict) => (verdict.outcome === "owned" ? verdict.owners : []));
  const distinct = new Map(owners.map((owner) => [owner.student, owner]));
  if (distinct.size === 0) return unmatched(verdicts.flatMap(studentsNamedBy));
  return { outcome: "owned", owners: [...distinct.values()] };
}
