import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { edited, readFiles, tempFolder, writeFiles } from "../support/files.js";
import { zipOf } from "../support/handed-in.js";
import { sheet, totals } from "../support/made-up-class.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { openReview, startReview } from "../support/reviewing.js";
import { typegrade } from "../support/run.js";

// A made-up class on Moodle. The course starts with a faulty test, which right answers fail.
const ON_TIME = "Sunday, 1 March 2026, 4:00 PM";
const LATE = "Tuesday, 3 March 2026, 9:00 AM";
const JOINS_WRONGLY = edited(PETS, '", "', '" and "');
const RIGHT_TEST = PETS_EXERCISE["tests/behaviour.test.ts"];
const CLASS = {
  "Ann Lee": [PETS, ON_TIME],
  "Bob Moss": [JOINS_WRONGLY, ON_TIME],
  "Cy Park": [PETS, LATE],
  "Di Roe": [PETS, LATE],
  "Ed Vale": [undefined, "-"],
};

function download(students) {
  const rows = Object.entries(students).map(([name, [answer, time]], at) => ({
    name,
    answer,
    time,
    id: 501 + at,
  }));
  const files = rows
    .filter(({ answer }) => answer)
    .map(({ name, id, answer }) => [`${name}_${id}_assignsubmission_file/index.ts`, answer]);
  const worksheet = [
    'Identifier,"Full name",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)","Last modified (grade)"',
    ...rows.map(
      ({ name, id, answer, time }) =>
        `"Participant ${id}",${name},${answer ? "Submitted for grading" : "No submission"},,20.00,Yes,"${time}",-`,
    ),
  ];
  return tempFolder({
    "work.zip": zipOf(Object.fromEntries(files), { mtime: "2026-02-01" }),
    "worksheet.csv": worksheet.join("\n"),
  });
}

describeInBrowser("a term", () => {
  test("no decision is lost to a resubmission, a mended test or a regrade", async () => {
    const course = petsCourse({
      "tests/behaviour.test.ts": edited(RIGHT_TEST, 'toBe("")', 'toBe("silence")'),
    });
    const out = tempFolder();
    async function grade(students) {
      const from = download(students);
      const deadline = ["--due", "2026-03-01 23:59 Europe/Berlin", "--late-penalty", "10"];
      const inputs = [join(from, "work.zip"), "--roster", join(from, "worksheet.csv"), "--course", course];
      const { code, stdout, stderr } = await typegrade([
        "grade",
        ...inputs,
        ...deadline,
        "--out",
        out,
        "--jobs",
        "1",
      ]);
      expect(code, stderr).toBe(0);
      return stdout.replace(/\s+/g, " ");
    }
    const uploaded = () => sheet(out, "moodle-upload.csv").map((row) => [row.Identifier, Number(row.Grade)]);

    await grade(CLASS);
    expect(Object.values(totals(out))).toEqual(["90", "80", "70", "70", ""]);

    const review = await startReview(out);
    const page = await openReview(review);
    await page.openStudent("Ann Lee");
    await page.saving(() => page.click("[data-action=drop]"));
    await page.click(".middle .source > .line >> nth=5");
    await page.keyboard.type("A tidy class.");
    await page.saving(() => page.keyboard.press("Control+Enter"));
    await page.goBy("j", "Bob Moss");
    await page.fill("[name=Reason]", "SECRET appeal");
    await page.keyboard.press("Escape");
    await page.keyboard.type("a-9");
    await page.saving(() => page.keyboard.press("Enter"));
    await page.goBy("j", "Cy Park");
    await page.keyboard.press("e");
    await page.fill(":focus", "2026-03-04T12:00");
    await page.saving(() => page.keyboard.press("Enter"));
    await page.openStudent("Ed Vale");
    await page.keyboard.type("s0");
    await page.saving(() => page.keyboard.press("Enter"));
    await page.close();
    expect(await review.stop()).toBe(0);
    expect(uploaded().map(([, mark]) => mark)).toEqual([20, 15.78, 20, 16, 0]);
    const decisions = readFiles(out)["decisions.csv"];

    writeFiles(course, { "exercises/01-pets/tests/behaviour.test.ts": RIGHT_TEST });
    const later = { ...CLASS, "Bob Moss": [PETS, ON_TIME], "Ed Vale": [JOINS_WRONGLY, LATE] };
    const said = await grade(later);
    expect(readFiles(out)["decisions.csv"]).toBe(decisions);
    expect(said).toMatch(
      /changed since \(3\) - line 2 \(\*\): The course's checks.* line 4 \(Bob Moss\): The work has changed.* line 6 \(Ed Vale\)/,
    );
    expect(said).toMatch(/moved since the last run \(1\) - Bob Moss: From 71\/90 to 81\/90/);

    // The dropped check and Ed's 0 are taken back. Bob's deduction stands.
    const again = await startReview(out);
    const queue = await openReview(again);
    await queue.goBy("q", "changed since");
    await queue.saving(() => queue.click("text=Remove line 2"));
    await queue.waitForSelector(".doubt:has-text('Bob Moss')");
    await queue.saving(() => queue.keyboard.press("x"));
    await queue.waitForSelector(".doubt:has-text('Ed Vale')");
    await queue.saving(() => queue.click("text=Remove line"));
    await queue.close();
    await again.stop();

    expect(await grade(later)).not.toMatch(/have changed since|moved since/);
    expect(uploaded()).toEqual([20, 18.2, 20, 16, 14].map((mark, at) => [`Participant ${501 + at}`, mark]));
    const pages = Object.entries(unzipSync(readFileSync(join(out, "moodle-feedback.zip"))));
    const pageOf = (id) => strFromU8(pages.find(([name]) => name.includes(`_${id}_`))[1]);
    expect(pageOf(501)).toContain("A tidy class.");
    expect(pageOf(502)).toMatch(/9 points taken off.*Final mark.*91/s);
    expect(pageOf(502)).not.toContain("SECRET");
    expect(totals(join(out, "earlier", "1"))["Bob Moss"]).toBe("80");
  });
});
