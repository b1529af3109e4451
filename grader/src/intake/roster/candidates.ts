import type { SubmissionResult } from "../../model/result.js";
import type { Student } from "../../model/roster.js";
import { squashed, wordsOf } from "./cells.js";

export type NamedSubmission = Pick<SubmissionResult, "id" | "identity">;
type Lookup = (key: string | undefined) => Student[];
type Rule = (submission: NamedSubmission) => Student[];

/** A number in more folder names than this is the year or the course's code, and nobody's id. */
const MOST_USES_OF_AN_ID = 2;

/** Those whom the roster itself names for a submission, as in group work. */
export function ownersRule(students: readonly Student[]): Rule {
  const byRepository = index(students, ({ repository }) => [repository], lowered);
  const byGroup = index(students, ({ group }) => [group], squashed);
  return ({ id, identity }) => [
    ...byRepository(id),
    ...byGroup(identity?.moodleId ? identity.name : identity?.login),
  ];
}

/** Whose a submission may be, by the first kind of evidence that names anyone: ids, logins, then names. */
export function candidatesRule(students: readonly Student[], submissions: readonly NamedSubmission[]): Rule {
  const byCanvasId = index(students, ({ canvasId }) => [canvasId], idKey);
  const byMoodleId = index(students, ({ moodleId }) => [moodleId], idKey);
  const byId = index(students, ({ id }) => [id], idKey);
  const byLogin = index(students, ({ login }) => login?.split(/[\s,;]+/) ?? [], lowered);
  const byEmail = index(students, ({ email, login }) => [email, ...[email, login].map(localPart)], lowered);
  const byName = index(students, ({ name, id }) => [name, id].flatMap(nameOrders), squashed);

  // What a platform puts in a file's name, its own numbers above all, means nothing to the rules for folders.
  const folders = submissions.filter(({ identity }) => !identity?.canvasId && !identity?.moodleId);
  const rules: Rule[] = [
    ({ identity }) => [...byCanvasId(identity?.canvasId), ...byMoodleId(identity?.moodleId)],
    idInFolderName(folders, byId),
    ({ identity }) => byLogin(identity?.login),
    endOfFolderName(folders, byLogin),
    ({ identity }) => byEmail(identity?.login),
    endOfFolderName(folders, byEmail),
    ({ identity }) => byName(identity?.name).filter((student) => byId(identity?.canvasId).includes(student)),
    ({ identity }) => byName(identity?.name ?? identity?.login),
    endOfFolderName(folders, byName),
  ];
  return (submission) => {
    for (const rule of rules) {
      const found = rule(submission).filter((student) => !isSomeoneElse(student, submission));
      if (found.length > 0) return [...new Set(found)];
    }
    return [];
  };
}

/** A namesake with another id on the same platform. */
function isSomeoneElse(student: Student, { identity }: NamedSubmission): boolean {
  return (["canvasId", "moodleId"] as const).some((field) => {
    const [ours, theirs] = [student[field], identity?.[field]];
    return ours && theirs && idKey(ours) !== idKey(theirs);
  });
}

function idInFolderName(folders: readonly NamedSubmission[], byId: Lookup): Rule {
  const numbers = new Map(folders.map(({ id }) => [id, wordsOf(id).filter((word) => /\d{3}/.test(word))]));
  const uses = tally([...numbers.values()].flat());
  return ({ id, identity }) => {
    if (identity?.login) return byId(identity.login);
    const own = numbers.get(id)?.filter((word) => (uses.get(word) ?? 0) <= MOST_USES_OF_AN_ID);
    return own ? [id, ...own].flatMap(byId) : [];
  };
}

/**
 * In `lab-1-lee-kim` the login may be `kim` or `lee-kim`. The class settles it: the prefix is the one
 * that leaves a known login in most names, even if here it leaves somebody who is not on the roster.
 */
function endOfFolderName(folders: readonly NamedSubmission[], lookup: Lookup): Rule {
  const ending = sharedEnding(folders.map(({ id }) => id));
  const cutsOf = ({ id, identity }: NamedSubmission) => {
    const starts = identity?.login === id ? [] : [...id.matchAll(/[-_ ]+/g)];
    return [0, ...starts.map((match) => match.index + match[0].length)].map((at) => ({
      prefix: lowered(id.slice(0, at)),
      students: [id.slice(at), id.slice(at, id.length - ending)].flatMap(lookup),
    }));
  };
  const cuts = new Map(folders.map((folder) => [folder.id, cutsOf(folder)]));
  const votes = tally(
    [...cuts.values()].flat().flatMap(({ prefix, students }) => (students[0] ? [prefix] : [])),
  );
  return ({ id }) => {
    const own = (cuts.get(id) ?? []).map((cut) => ({ ...cut, votes: votes.get(cut.prefix) ?? 0 }));
    const most = Math.max(...own.map((cut) => cut.votes));
    return own.flatMap((cut) => (cut.votes === most ? cut.students : []));
  };
}

/** The length of the words that every name ends in, as `-main` ends GitHub's zips. */
function sharedEnding([first = "", ...others]: readonly string[]): number {
  if (others.length === 0) return 0;
  const endings = [...first.matchAll(/[-_ ]+/g)].map((match) => first.slice(match.index));
  return endings.find((ending) => others.every((id) => id.endsWith(ending)))?.length ?? 0;
}

/** "Ana de la Cruz" is also "de la Cruz, Ana": the same words, begun at another one. */
function nameOrders(name = ""): string[] {
  if (!/\p{L}/u.test(name)) return [];
  const words = wordsOf(name).slice(0, 12);
  return words.map((_word, at) => [...words.slice(at), ...words.slice(0, at)].join(""));
}

function index(
  students: readonly Student[],
  valuesOf: (student: Student) => (string | undefined)[],
  keyOf: (value: string) => string,
): Lookup {
  const byKey = new Map<string, Set<Student>>();
  for (const student of students) {
    for (const key of valuesOf(student).map((value) => keyOf(value ?? "")))
      if (key) byKey.set(key, (byKey.get(key) ?? new Set()).add(student));
  }
  return (value) => [...(byKey.get(keyOf(value ?? "")) ?? [])];
}

function tally(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function lowered(text: string): string {
  return text.normalize("NFC").toLowerCase();
}

/** Spreadsheets drop the zeros in front of a number. */
function idKey(id: string): string {
  return lowered(id).replace(/^0*(\d+)(\.0+)?$/, "$1");
}

function localPart(address = ""): string | undefined {
  return /^(.+)@/.exec(address)?.[1];
}
