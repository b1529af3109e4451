import { squashed } from "../../intake/roster/cells.js";
import type { Identity } from "../../model/identity.js";
import type { Student } from "../../model/roster.js";
import { groupVerdict, type Verdict } from "../matching/evidence.js";
import { idKey, lookupBy, resemblesName } from "../matching/roster-index.js";

/** The number in a folder's name may be a group's, from another sequence than the participants'. So the name decides. */
export function ownersAmong(students: readonly Student[]): (identity: Identity) => Verdict | undefined {
  const byGroupFolder = lookupBy(students, ({ group }) => (group ? folderNamesOf(group) : []), tidied);
  const byNumber = lookupBy(students, ({ moodleId }) => [moodleId], idKey);

  return ({ name = "", moodleId }) => {
    const members = byGroupFolder(name);
    if (members.length > 0) return groupVerdict(withAttempt(members));

    const numbered = byNumber(moodleId);
    const [student] = numbered;
    if (!student) return undefined;
    // Older versions put the group before one member's name and number.
    const prefixes = student.group ? folderNamesOf(student.group) : [];
    const prefix = prefixes.find((group) => tidied(name).startsWith(`${tidied(group)}-`));
    if (prefix) return groupVerdict(withAttempt(byGroupFolder(prefix)));

    if (couldBe(name, student)) return undefined;
    const clues = [
      { kind: "platform-id" as const, students: numbered },
      { kind: "name" as const, students: [] },
    ];
    return { outcome: "disagreement", clues };
  };
}

/** `R&D: O'Neil's` becomes `Ramp;D ONeils`: Moodle escapes it as HTML, and then drops what a file's name cannot hold. */
function folderNamesOf(group: string): string[] {
  const escaped = group.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return [escaped, group].map((name) => name.replaceAll("_", " ").replace(/[&<>"`|':\\/]/g, ""));
}

function tidied(name: string): string {
  return name.normalize("NFC").replace(/\s+/g, " ").trim();
}

/** Two groups may have one name. If only one of them handed in, the worksheet says which. */
function withAttempt(members: Student[]): Student[] {
  const attempted = members.filter(({ details }) => details?.attempt !== "none");
  return attempted.length > 0 ? attempted : members;
}

function couldBe(name: string, student: Student): boolean {
  const identifier = student.details?.identifier ?? "";
  const isBlindDownload = squashed(identifier).startsWith(squashed(name));
  if (isBlindDownload) return true;
  // Where there are groups, a number is most likely a group's, so only the student's whole name will do.
  if (student.group) return squashed(name) === squashed(student.name);
  const isBlindWorksheet = student.name === identifier;
  return isBlindWorksheet || resemblesName(name, student.name);
}
