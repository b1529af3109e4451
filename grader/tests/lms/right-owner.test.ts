import { stringify } from "csv-stringify/sync";
import { expect, test } from "vitest";
import { withRoster } from "../../src/lms/matching/match.js";
import { seededRandom } from "../../src/testing.js";
import { madeUpResults } from "../support/made-up-marks.js";
import { downloaded, read, sentBack } from "./classes.js";

// Made-up classes that are built to collide: few names, ids that look like times and course codes, groups with
// like names, and visitors who hand in and are not on the roster. Each submission's score says whose it really is.

const FIRST = ["Kim", "Ann", "Lee", "Jo Ann", "Zoë", "Sam", "Tam"];
const LAST = ["Park", "Lee", "Kim", "Roy", "O'Neil", "Vale", "Ann"];
const GROUPS = ["Team 1.1", "Team 11", "Team 1", "R&D", "R D", "A_B", "101"];
const SEEDS = 50;

function madeUpClass(random) {
  const people = Array.from({ length: random.integer(3, 14) }, (_each, at) => {
    const [first, last] = [random.pick(FIRST), random.pick(LAST)];
    const login = `${first[0]}${random.pick(["", "-", "_"])}${last.replace("'", "")}${at}`.toLowerCase();
    const numbers = { id: String(100 + at), account: String(at + 1), score: at + 1 };
    return { first, last, name: `${first} ${last}`, login, ...numbers, group: random.pick(GROUPS) };
  });
  const enrolled = people.filter((_each, at) => at < 2 || random.integer(0, 5) > 0);
  const sameName = (a, b) => a.name.split(" ").sort().join() === b.name.split(" ").sort().join();
  // Nothing could tell a visitor from an enrolled namesake by the name alone.
  const isImpostor = (person) =>
    !enrolled.includes(person) && enrolled.some((other) => sameName(person, other));
  const senders = people.filter(
    (person, at) => at === 0 || (!isImpostor(person) && random.integer(0, 4) > 0),
  );
  return { enrolled, senders };
}

const ownSheet = (enrolled) =>
  stringify([["ID", "Name", "Username"], ...enrolled.map(({ id, name, login }) => [id, name, login])]);
const filesOf = (senders, nameOf) =>
  Object.fromEntries(senders.map((each) => [nameOf(each), String(each.score)]));
const clock = (random) => `1${random.integer(0, 1)}${random.integer(0, 9)} PM`;

function worksheet(enrolled, isTeamWork) {
  const group = (cell) => (isTeamWork ? [cell] : []);
  return stringify([
    [
      "ID",
      "Name",
      "Status",
      ...group("Gruppe"),
      "Note",
      "Bestwertung",
      "Änderbar",
      "Geändert (Abgabe)",
      "Geändert (Note)",
    ],
    ...enrolled.map((each) => [
      `Teilnehmer/in${each.account}`,
      each.name,
      "Abgegeben",
      ...group(each.group),
      "",
      "100",
      "Ja",
      "",
      "-",
    ]),
  ]);
}

/** Each gives results, a roster, and if not the student's own, the score that each student has a right to. */
const WAYS = {
  async folders(random, { enrolled, senders }) {
    const prefix = random.pick(["", "lab1-", "cs-101-", "102_"]);
    const namings = [
      ({ login }) => login,
      ({ name }) => name,
      ({ last, first }) => `${last}, ${first} final`,
      ({ id }) => id,
      ({ id, login }) => `${id}_${login}`,
      ({ login }) => `hw-${random.integer(100, 110)}-${login}`,
      ({ name }) => `${name} - Oct 1, 2026 ${clock(random)}`,
    ];
    const usual = random.pick(namings);
    const named = senders.map((each) => [
      prefix + (random.integer(0, 3) ? usual : random.pick(namings))(each),
      each.score,
    ]);
    return [
      madeUpResults(
        named.map(([id, score], at) => ({
          id: named.findIndex(([other]) => other === id) < at ? `${id} (${"again".repeat(at)})` : id,
          score,
        })),
      ),
      ownSheet(enrolled),
    ];
  },
  async canvas(_random, { enrolled, senders }) {
    const files = filesOf(
      senders,
      (each) =>
        `${(each.last + each.first).toLowerCase().replace(/[ ']/g, "")}_${each.account}_9${each.id}_a.ts`,
    );
    const rows = enrolled.map((each) => [`${each.last}, ${each.first}`, each.account, each.login, "A", ""]);
    return [
      await downloaded(files),
      stringify([["Student", "ID", "SIS Login ID", "Section", "Lab (1)"], ...rows]),
    ];
  },
  async moodle(_random, { enrolled, senders }) {
    const files = filesOf(
      senders,
      (each) => `${each.name.replace("'", "")}_${each.account}_assignsubmission_file/a.ts`,
    );
    return [await downloaded(files), worksheet(enrolled, false)];
  },
  async "moodle teams"(_random, { enrolled, senders }) {
    const scoreOf = ({ group }) => GROUPS.indexOf(group) + 1;
    const folder = (each) =>
      `${each.group.replace("&", "amp;").replace("_", " ")}_${scoreOf(each)}_assignsubmission_file/a.ts`;
    const files = Object.fromEntries(senders.map((each) => [folder(each), String(scoreOf(each))]));
    return [await downloaded(files), worksheet(enrolled, true), scoreOf];
  },
  async blackboard(_random, { enrolled, senders }) {
    const stem = ({ login }) => `Lab_101_${login}_attempt_2026-10-05-01-03-00`;
    const receipts = senders.map((each) => [`${stem(each)}.txt`, `Name: ${each.name} (${each.login})\n`]);
    const files = { ...filesOf(senders, (each) => `${stem(each)}_a.ts`), ...Object.fromEntries(receipts) };
    return [await downloaded(files), ownSheet(enrolled)];
  },
  async brightspace(random, { enrolled, senders }) {
    const files = filesOf(
      senders,
      (each) => `${200 - each.score}-101 - ${each.name} - Oct 5, 2026 ${clock(random)}/a.ts`,
    );
    return [await downloaded(files), ownSheet(enrolled)];
  },
};

test.each(Object.keys(WAYS))(
  "no mark goes to a wrong student, and none goes astray unsaid: %s",
  async (way) => {
    let [given, owed] = [0, 0];
    for (let seed = 0; seed < SEEDS; seed += 1) {
      const random = seededRandom(`${way} ${seed}`);
      const people = madeUpClass(random);
      const [marked, roster, scoreOf = ({ score }) => score] = await WAYS[way](random, people);
      const { results, doubts } = sentBack(marked, roster);
      const told = new Set(doubts.flatMap(({ submissions = [] }) => submissions));

      for (const [at, { submission }] of results.roster.students.entries()) {
        const own = results.submissions.find(({ id }) => id === submission);
        if (own)
          expect(own.score, `seed ${seed}: ${own.id} in\n${roster}`).toBe(scoreOf(people.enrolled[at]));
        given += Number(Boolean(own));
      }
      owed += people.senders.filter((each) => people.enrolled.includes(each)).length;
      expect(results.submissions.filter(({ id, studentName }) => !studentName && !told.has(id))).toEqual([]);

      const reversed = withRoster({ ...marked, submissions: marked.submissions.toReversed() }, read(roster));
      expect(reversed.submissions.toReversed()).toEqual(results.submissions);
    }
    // Giving nobody anything would pass all the above.
    expect(given / owed).toBeGreaterThan(0.6);
  },
);
