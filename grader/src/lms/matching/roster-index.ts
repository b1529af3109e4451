import { squashed, wordsOf } from "../../intake/roster/cells.js";
import type { Student } from "../../model/roster.js";
import { type Clue, cluesOf } from "./evidence.js";

export type Lookup = (value: string | undefined) => Student[];

/** The students, by each thing that the roster says of them. */
export interface RosterIndex {
  students: readonly Student[];
  byId: Lookup;
  byLogin: Lookup;
  /** By the whole address, or the part before its `@`. */
  byEmail: Lookup;
  byName: Lookup;
  byRepository: Lookup;
  byGroup: Lookup;
  /** Every way in which a text, such as a piece of a folder's name, fits a person. */
  cluesIn(text: string): Clue[];
}

const MOST_WORDS_OF_A_NAME = 12;

export function indexRoster(students: readonly Student[]): RosterIndex {
  const byId = lookupBy(students, ({ id }) => [id], idKey);
  const byLogin = lookupBy(students, loginsOf, lowered);
  const byEmail = lookupBy(students, addressesOf, lowered);
  // People type `kim_park` for `kim.park`.
  const byLooseLogin = lookupBy(students, loginsOf, spacedWords);
  const byLooseEmail = lookupBy(students, addressesOf, spacedWords);
  const byName = lookupBy(students, (student) => namesOf(student).flatMap(nameOrders), squashed);
  const byGroupLabel = lookupBy(students, ({ group }) => [group], lowered);
  const byLooseGroup = lookupBy(students, ({ group }) => [group], groupKey);

  // The pieces that a class's names share are asked about once for each folder.
  const known = new Map<string, Clue[]>();
  function cluesIn(text: string): Clue[] {
    const clues = known.get(text) ?? lookUp(text);
    known.set(text, clues);
    return clues;
  }
  function lookUp(text: string): Clue[] {
    const login = orElse(byLogin, byLooseLogin)(text);
    const email = orElse(byEmail, byLooseEmail)(text);
    return cluesOf({ "student-id": byId(text), login, email, name: byName(text) });
  }
  const byRepository = lookupBy(students, ({ repository }) => [repository], lowered);
  const byGroup = orElse(byGroupLabel, byLooseGroup);
  return { students, byId, byLogin, byEmail, byName, byRepository, byGroup, cluesIn };
}

export function lookupBy(
  students: readonly Student[],
  valuesOf: (student: Student) => (string | undefined)[],
  keyOf: (value: string) => string,
): Lookup {
  function makeIndex(): Map<string, Set<Student>> {
    const byKey = new Map<string, Set<Student>>();
    for (const student of students) {
      for (const value of valuesOf(student)) {
        const key = value ? keyOf(value) : "";
        if (key) byKey.set(key, (byKey.get(key) ?? new Set()).add(student));
      }
    }
    return byKey;
  }

  // Many lookups are never used, and `review` makes them all again for each change.
  let index: Map<string, Set<Student>> | undefined;
  return (value) => {
    index ??= makeIndex();
    return [...(index.get(keyOf(value ?? "")) ?? [])];
  };
}

function orElse(exact: Lookup, loose: Lookup): Lookup {
  return (value) => {
    const found = exact(value);
    return found.length > 0 ? found : loose(value);
  };
}

/** Spreadsheets drop the zeros in front of a number. */
export function idKey(id: string): string {
  return lowered(id).replace(/^0*(\d+)(\.0+)?$/, "$1");
}

export function lowered(text: string): string {
  return text.normalize("NFC").toLowerCase();
}

function spacedWords(text: string): string {
  return wordsOf(text).join(" ");
}

/** `Team 1` is `team1`, but `Team 1.1` is not `Team 11`. */
function groupKey(label: string): string {
  return spacedWords(label).replace(/(?<!\d) | (?!\d)/g, "");
}

function loginsOf({ login }: Student): string[] {
  return login?.split(/[\s,;]+/) ?? [];
}

/** Some rosters have an address as the login or the id. */
function addressesOf({ email, login, id }: Student): string[] {
  const addresses = [email, login, id].flatMap((value) => (value?.includes("@") ? value : []));
  return [...addresses, ...addresses.map((address) => address.replace(/@[^@]*$/, "")), email ?? ""];
}

/** A login or address that stands in for a name is none. An id may be one, where the teacher typed names as ids. */
export function namesOf({ name, id = "", login, email }: Student): string[] {
  const names = name === login || name === email ? [id] : [name, id];
  return names.filter((each) => /\p{L}/u.test(each) && !(each === id && /[\d@]/.test(id)));
}

/** "Ana de la Cruz" is also "de la Cruz, Ana": the same words, begun at another one. */
function nameOrders(name: string): string[] {
  const words = wordsOf(name).slice(0, MOST_WORDS_OF_A_NAME);
  return words.map((_word, at) => [...words.slice(at), ...words.slice(0, at)].join(""));
}

/** Looser than a match: enough to tell a person's name, however a platform cleaned it, from a group's. */
export function resemblesName(text: string, name: string): boolean {
  const telling = wordsOf(name).filter((word) => !/^[a-z\d]$/.test(word));
  return telling.length === 0 || telling.some((word) => squashed(text).includes(word));
}
