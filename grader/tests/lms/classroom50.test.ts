import { expect, test } from "vitest";
import { latenessDoubts } from "../../src/lms/doubts.js";
import { handInOf } from "../../src/lms/hand-in.js";
import { downloaded, sentBack } from "./classes.js";

const ROSTER = "username,role\nkim,student\nsam,student\nann,student\nbo,student\nprof,teacher\n";
const address = (owner) => `https://github.com/school/web-lab-${owner}/compare/a...b`;

/** Each row is a login, who pushed, an address, and perhaps the day and whether that was late. */
async function cloned(owners, rows) {
  const lines = rows.map(
    ([login, pusher, url, day = 9, late = false]) =>
      `${login},2026-10-0${day}T09:00:00Z,submit/${day},${pusher},${url},${late}`,
  );
  const scores = [
    "username,datetime,submission_tag,submitted_by,review_url,late",
    ...lines,
    "prof,,,,,",
  ].join("\n");
  const clones = owners.map((owner) => [`web-lab-${owner}/index.ts`, "80"]);
  const marked = await downloaded({ ...Object.fromEntries(clones), "scores.csv": scores });
  const { results } = sentBack(marked, ROSTER);
  return {
    results,
    to: Object.fromEntries(results.submissions.map(({ id, studentName }) => [id, studentName])),
  };
}

test("the last attempt gives the time and the lateness", async () => {
  const { results } = await cloned(
    ["kim", "sam"],
    [
      ["kim", "kim", "u", 1],
      ["kim", "kim", "u", 9, true],
      ["sam", "sam", "u"],
    ],
  );
  const time = { time: "2026-10-09T09:00:00Z", namesZone: true };
  expect(results.submissions.map((each) => handInOf(each))).toMatchObject([
    { ...time, isFlaggedLate: true },
    { ...time, isFlaggedLate: false },
  ]);
  expect(latenessDoubts(results).map(({ kind }) => kind.heading)).toEqual([
    "A student can set a commit's date",
  ]);
});

test("teammates get the mark of a founder's clone, and of a team's", async () => {
  const team = (members, url) => members.map((login) => [login, members[0], url]);
  const rows = [...team(["kim", "sam"], address("group-2")), ...team(["ann", "bo"], address("group-1"))];
  expect((await cloned(["group-1", "group-2"], rows)).to).toEqual({
    "group-1": "ann and bo",
    "group-2": "kim and sam",
  });
  expect((await cloned(["sam"], team(["kim", "sam"], "u"))).to).toEqual({ sam: "kim and sam" });
  expect((await cloned(["group-1"], team(["kim", "sam"], "u"))).to).toEqual({ "group-1": "kim and sam" });
});

test("an address, which a student can publish, wins nobody another's work", async () => {
  expect((await cloned(["kim", "sam"], [["kim", "kim", address("sam")]])).to).toEqual({
    kim: "kim",
    sam: "sam",
  });
  const rivals = [
    ["kim", "kim", address("group-1")],
    ["ann", "ann", address("group-1")],
  ];
  expect((await cloned(["group-1"], rivals)).to).toEqual({ "group-1": undefined });
  const unnamed = [
    ["kim", "kim", "u"],
    ["ann", "ann", "v"],
  ];
  expect((await cloned(["group-1", "group-2"], unnamed)).to).toEqual({
    "group-1": undefined,
    "group-2": undefined,
  });
});
