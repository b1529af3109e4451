import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { isoIn } from "../../src/teacher/lateness/time-zones.js";
import { readTypedTime } from "../../src/teacher/lateness/typed-time.js";
import { tempFolder } from "../support/files.js";
import { marked, merged, sheet, smallClass, totals, wrongArea } from "../support/made-up-class.js";
import { typegrade } from "../support/run.js";

const read = (typed, notBefore) =>
  isoIn("UTC", readTypedTime(typed, "Europe/Berlin", notBefore).instant).slice(0, 19);

describe("a typed time", () => {
  test.each([
    ["2026-03-14T23:59", "2026-03-14T22:59:00"],
    ["2026-07-14 23:59:30", "2026-07-14T21:59:30"],
    ["2026-03-14", "2026-03-14T22:59:59"],
    ["2026-03-14 24:00", "2026-03-14T23:00:00"],
    ["2026-03-14T23:59:00.000Z", "2026-03-14T23:59:00"],
    ["2026-03-14 23:59 -0330", "2026-03-15T03:29:00"],
    ["2026-03-14 17:00 America/New_York", "2026-03-14T21:00:00"],
    ["2026-03-14 Asia/Tokyo", "2026-03-14T14:59:59"],
    ["3/14/2026 11:59:00\u202fPM", "2026-03-14T22:59:00"],
    ["14/03/26 12:05 am", "2026-03-13T23:05:00"],
    ["04.03.2026 17:00", "2026-03-04T16:00:00"],
    ["14-Mar-26", "2026-03-14T22:59:59"],
    ["Saturday, March 14th, 2026 at 5pm", "2026-03-14T16:00:00"],
    ["46095,5", "2026-03-14T11:00:00"],
    // The first never shows on a clock, and the second shows twice.
    ["2026-03-29 02:30", "2026-03-29T01:30:00"],
    ["2026-10-25 02:30", "2026-10-25T01:30:00"],
  ])("%s is %s in UTC", (typed, utc) => expect(read(typed)).toBe(utc));

  test.each([
    ["friday", /not a date/],
    ["2026-02-30", /not a date/],
    ["2026-03-14 25:00", /not a date/],
    ["03/04/2026", /either number could be the month/],
    ["2026-03-14 17:00 CST", /one meaning/],
    ["2026-03-14 17:00 Europe/Atlantis", /one meaning/],
  ])("%s is refused", (typed, message) => expect(() => read(typed)).toThrow(message));

  test("an extension can only be the reading that follows the deadline", () => {
    expect(read("03/10/2026 12:00", Date.parse("2026-09-30"))).toBe("2026-10-03T10:00:00");
  });
});

describe("a deadline", () => {
  const at = (id, handedInAt, more) => marked(id, { identity: { login: id, handedInAt }, ...more });
  const timed = smallClass({
    alee: at("alee", "2026-03-01T16:00:00Z"),
    bmoss: at("bmoss", "2026-03-01T17:00:01", { area: wrongArea }),
    evale: at("evale", "2026-03-09T09:00:00+01:00"),
    fzoe: marked("fzoe", { identity: { login: "fzoe", late: true } }),
    mystery: undefined,
    Owls: at("Owls", "2026-03-02T16:00:01Z"),
  });
  const policy = ["--due", "2026-03-01 17:00", "--late-penalty", "10%", "--late-cap", "35"];
  const inBerlin = { env: { TZ: "Europe/Berlin" } };

  test("costs a share of the maximum for each started day, by the recorded time and each student's own deadline", async () => {
    const out = tempFolder({ "decisions.csv": "Student,Due\ndroe,02.03.2026\n" });
    const { said } = await merged(timed, out, policy, inBerlin);
    const expected = {
      "Ann Lee": "100",
      "Bob Moss": "70",
      "Cy Park": "80",
      "Di Roe": "100",
      "Ed Vale": "65",
      "Flo Zoë": "100",
    };
    expect(totals(out)).toEqual(expected);
    expect(sheet(out, "gradebook.csv").map(({ Late }) => Late)).toEqual([
      "",
      "late",
      "late",
      "",
      "late",
      "late",
    ]);
    expect(said).toContain("assumed to be in Europe/Berlin");
    expect(said).toMatch(
      /No time of handing in was recorded.*\(1\) - Flo Zoë.*Bob Moss: 1 second late\. 10 points/,
    );
    expect(readFileSync(join(out, "feedback", "bmoss.html"), "utf8")).toMatch(
      /1 started day.*Due 2026-03-01 17:00, handed in 2026-03-01 17:00:01 \(UTC\+01:00\).*−10/s,
    );

    // The results carry the deadline and its zone to another machine.
    const again = tempFolder();
    await typegrade(["merge", out, "--out", again, "--decisions", join(out, "decisions.csv")], {
      env: { TZ: "Asia/Tokyo" },
    });
    expect(readFileSync(join(again, "results.json"), "utf8")).toBe(
      readFileSync(join(out, "results.json"), "utf8"),
    );
  });

  test("takes nothing off where no time was recorded, and says so", async () => {
    const out = tempFolder();
    const { said } = await merged(
      smallClass({ alee: marked("alee", { identity: { login: "alee", late: true } }) }),
      out,
      policy,
    );
    expect(said).toMatch(/hold no times.*Ann Lee: The platform says so\. Nothing is taken off/);
    expect(totals(out)["Ann Lee"]).toBe("100");
  });

  test.each([
    [["--late-penalty", "10"], /need a deadline/],
    [["--due", "2026-03-01", "--late-penalty", "110"], /from 0 to 100/],
    [["--due", "soon"], /--due: "soon" is not a date/],
  ])("%s is refused", async (args, message) => {
    const { code, stderr } = await merged(timed, tempFolder(), args);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
