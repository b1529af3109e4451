import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { EARLIER_LOOKALIKE } from "../../src/wording/lookalikes.js";
import { describeInBrowser, open } from "../support/browser.js";
import { tempFolder, under } from "../support/files.js";
import { PETS_ENTRY, zipOf } from "../support/handed-in.js";
import { COMPILE_TIME_ONLY } from "../support/pets-answers.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import { copyOf } from "../support/platforms.js";
import { openReview, startReview } from "../support/reviewing.js";
import { grade, typegrade } from "../support/run.js";

const options = ["--course", petsCourse(COMPILE_TIME_ONLY), "--jobs", "1"];
const ownLines = (word) =>
  Array.from({ length: 12 }, (_, line) => `export const ${word}${line} = "<b>${word} ${line}</b>";\n`);
const answer = (word) => ({ [PETS_ENTRY]: PETS + ownLines(word).join("") });
const folder = tempFolder({
  ...under("now/kim", answer("heron")),
  ...under("now/lee", answer("otter")),
  "2025.zip": zipOf({
    ...under("class/una", answer("heron")),
    ...under("class/val", answer("stoat")),
    "class/wes.zip": "cut",
  }),
  "photos/kim/a.png": "",
});
const at = (path) => join(folder, path);
const oneLine = (text) => text.replace(/\s+/g, " ");
const LEAD = "kim: Like the work of una (2025.zip) in 01-pets (the same, word for word).";
let whole = {};

beforeAll(async () => {
  whole = await grade([at("now"), "--against", at("2025.zip"), ...options]);
});

test("an earlier class is searched and not marked, and the report holds both sources", () => {
  expect(Object.keys(whole.byId)).toEqual(["kim", "lee"]);
  expect(oneLine(whole.stdout)).toContain(LEAD);
  expect(oneLine(whole.stdout)).toContain("wes (2025.zip): wes.zip is damaged");
  const report = readFileSync(join(whole.out, "report.html"), "utf8");
  expect(report).toMatch(/"earlierSources":\{"src\/index\.ts":"[^}]*/);
  expect(report).not.toContain("stoat");
  expect(readFileSync(join(whole.out, "feedback", "kim.html"), "utf8")).not.toMatch(/\buna\b/);
});

describeInBrowser("an earlier class's look-alike", () => {
  const sides = (page) => page.locator(".side-by-side > div").allTextContents();
  const BOTH = [
    expect.stringMatching(/^kim.*heron 11/s),
    expect.stringMatching(/^una \(2025\.zip\).*heron 11/s),
  ];

  test("is shown side by side in the report", async () => {
    const page = await open(join(whole.out, "report.html"));
    await page.click(".pairs a");
    await page.waitForSelector(".side-by-side");
    expect(await sides(page)).toEqual(BOTH);
  });

  test("is in review's queue, and stays settled once it has been looked at", async () => {
    const review = await startReview(copyOf(whole.out));
    const page = await openReview(review);
    await page.goBy("q", EARLIER_LOOKALIKE.heading);
    expect(await sides(page)).toEqual(BOTH);
    await page.saving(() => page.keyboard.press("x"));
    await page.reload();
    await page.waitForSelector(".rail .done");
    expect(await page.textContent(".rail .done")).toContain("kim");
  });
});

test("the lead survives shards and merge", async () => {
  const parts = await Promise.all(
    ["1/2", "2/2"].map((shard) =>
      grade([at("now"), "--against", at("2025.zip"), "--shard", shard, ...options]),
    ),
  );
  const out = tempFolder();
  const { stdout } = await typegrade(["merge", ...parts.map((part) => part.out), "--out", out]);
  expect(oneLine(stdout)).toContain(LEAD);
  expect(JSON.parse(readFileSync(join(out, "results.json"), "utf8"))).toEqual(whole.results);
});

test("an earlier run's results serve as well", async () => {
  const { stdout } = await grade([
    tempFolder(under("tam", answer("otter"))),
    "--against",
    whole.out,
    ...options,
  ]);
  expect(oneLine(stdout)).toMatch(/tam: Like the work of lee \(/);
});

test.each([
  [".", /overlaps with the class/],
  ["photos", /no submission in/],
  ["nowhere", /no folder or zip at/],
])("--against %s is refused", async (path, message) => {
  const { code, stderr } = await typegrade([
    "grade",
    at("now"),
    "--against",
    at(path),
    ...options,
    "--out",
    tempFolder(),
  ]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});
