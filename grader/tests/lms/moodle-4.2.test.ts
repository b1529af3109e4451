import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { resultsOf, sentBack } from "./classes.js";

// The files in moodle-4.2/ are as that version of Moodle made them, for made-up students.

const file = (name) => fileURLToPath(new URL(`moodle-4.2/${name}`, import.meta.url));

async function sent(download, worksheet) {
  const outcome = sentBack(
    await resultsOf(file(`${download}.zip`)),
    readFileSync(file(`${worksheet}-worksheet.csv`)),
  );
  const owners = outcome.results.roster.students.map(({ moodleId, submission }) => [moodleId, submission]);
  return { ...outcome, owners: Object.fromEntries(owners) };
}

test("groups with cleaned names, and the default group", async () => {
  const { owners, about } = await sent("groups-folders", "groups");
  const [rAndD, equipe, teamA, none] = ["Ramp;D ONeils -2", "Équipe 3-3", "Team A-1", "Default group"];
  expect(owners).toEqual({
    22: rAndD,
    23: rAndD,
    19: equipe,
    20: equipe,
    21: teamA,
    18: teamA,
    24: none,
    17: none,
  });
  expect(about).toEqual({});
});

test("groups whose numbers are also participants'", async () => {
  const { owners } = await sent("groups-wrong-student-folders", "groups-wrong-student");
  const [bits, qAndA, eleven] = ["Bits amp; Bytes-44", "Q amp; A-43", "Team 11-46"];
  expect(owners).toEqual({
    44: bits,
    46: bits,
    41: undefined,
    43: undefined,
    42: qAndA,
    47: qAndA,
    45: eleven,
    48: eleven,
  });
});

test.each([
  ["drafts-folders", "drafts", "moodle-draft", ["Kim Park-40"]],
  ["round2-folders", "plain", "moodle-older-than-work", ["Anne Marie Müller-Groß-4", "Kim Park-1"]],
  ["round2-folders", "round2b", "moodle-older-than-work", []],
  ["round2-folders", "round2b", "upload-replaces", ["Kim Park-1"]],
  ["plain-flat", "plain", "moodle-flat", ["Kim Park-1", "Siobhán ONeil-6", "Дарья Иванова-8"]],
])("%s with the %s worksheet: %s", async (download, worksheet, id, submissions) => {
  const { doubts } = await sent(download, worksheet);
  expect(doubts.filter(({ kind }) => kind.id === id).flatMap((doubt) => doubt.submissions)).toEqual(
    submissions,
  );
});
