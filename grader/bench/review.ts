import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import type { GradedSubmission, Results } from "../src/model/result.js";
import { executablePath } from "../tests/support/find-chromium.js";
import { CORE_EXERCISES, writeClass } from "./made-up-class.js";
import { measureNode, medianOf, TYPEGRADE } from "./measure.js";

// How long a change in `review` takes to show, as a share of the time that report.html takes to open.

const STUDENTS = 1000;
/** These are really marked. The rest repeat their results. */
const MARKED = 28;
const ROUNDS = 7;
const TARGET = 0.5;

const folder = mkdtempSync(join(tmpdir(), "tg-bench-review-"));
const browser = await chromium.launch({ executablePath });
try {
  await makeResults();
  const opening = await medianOf(ROUNDS, () => timeOpening(browser));
  const megabytes = statSync(join(folder, "results", "report.html")).size / 2 ** 20;
  console.log(`report.html, ${megabytes.toFixed(1)} MB, opens in ${opening.toFixed(0)} ms`);
  for (const [name, time] of Object.entries(await timeChanges(browser))) {
    console.log(`${name} shows in ${time.toFixed(0)} ms: ${(time / opening).toFixed(2)} of that`);
    if (time / opening >= TARGET) process.exitCode = 1;
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}

async function typegrade(...args: string[]): Promise<number> {
  const { code, stderr, seconds } = await measureNode([TYPEGRADE, ...args], folder);
  if (code !== 0) throw new Error(stderr);
  return seconds;
}

/** A class from Moodle, so that each change also has an upload file and a feedback zip to write. */
async function makeResults(): Promise<void> {
  await writeClass(join(folder, "class"), MARKED, CORE_EXERCISES);
  await typegrade(
    "grade",
    "class",
    "--out",
    "marked",
    ...CORE_EXERCISES.flatMap((each) => ["--exercise", each]),
  );
  const marked: Results = JSON.parse(readFileSync(join(folder, "marked", "results.json"), "utf8"));
  const numbers = Array.from({ length: STUDENTS }, (_each, index) => 1000 + index);
  const submissions = numbers.map((number) =>
    copyFor(number, marked.submissions[number % MARKED] as GradedSubmission),
  );
  const worksheet = [
    'Identifier,"Full name",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)","Last modified (grade)"',
    ...numbers.map(
      (number) =>
        `Participant ${number},Made Up${number},Submitted for grading,,100.00,Yes,"Sunday, 1 March 2026, 4:00 PM",-`,
    ),
  ];
  writeFileSync(join(folder, "many.json"), JSON.stringify({ ...marked, submissions }));
  writeFileSync(join(folder, "worksheet.csv"), worksheet.join("\n"));
  const seconds = await typegrade("merge", "many.json", "--roster", "worksheet.csv", "--due", "2026-03-01");
  console.log(`merge writes every output for ${STUDENTS} students in ${seconds.toFixed(1)} s`);
}

/** Every third line is made the student's own, so that the report cannot store it once for all. */
function copyFor(number: number, original: GradedSubmission): GradedSubmission {
  const own = (text: string): string =>
    text
      .split("\n")
      .map((line, index) => (index % 3 === 0 ? `${line} // ${number}` : line))
      .join("\n");
  const exercises = original.exercises.map((exercise) => ({
    ...exercise,
    sources: Object.fromEntries(Object.entries(exercise.sources).map(([path, text]) => [path, own(text)])),
  }));
  const identity = { platform: "moodle", name: `Made Up${number}`, moodleId: String(number) };
  return { ...original, id: `${identity.name}_${number}`, hash: String(number), identity, exercises };
}

/** By the page's own clock, until the frame that shows the list of students. */
async function timeOpening(browser: Browser): Promise<number> {
  const page = await browser.newPage();
  await page.addInitScript(
    `window.opened = new Promise((done) => addEventListener("load", () => requestAnimationFrame(() => setTimeout(() => done(performance.now())))))`,
  );
  await page.goto(pathToFileURL(join(folder, "results", "report.html")).href);
  const time: number = await page.evaluate("window.opened");
  await page.close();
  return time;
}

/** The changes follow each other at once, so the files of the last are still due or being written. */
async function timeChanges(browser: Browser): Promise<Record<string, number>> {
  const review = spawn(process.execPath, [TYPEGRADE, "review"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [said] = await once(review.stdout, "data");
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(/http:\S+/.exec(String(said))?.[0] ?? "");
    await page.waitForSelector(".files:has-text('up to date')", { timeout: 0 });
    await page.click("#students tbody a");
    const ofOne = await medianOf(ROUNDS, () => timeChange(page));
    await page.keyboard.press("g");
    const size = await page.textContent(".rail:has(input) header");
    const ofGroup = await medianOf(ROUNDS, () => timeChange(page));
    await page.close();
    return { "a change for one student": ofOne, [`a change for a group (${size})`]: ofGroup };
  } finally {
    review.kill("SIGINT");
    await once(review, "exit");
  }
}

/** By the page's own clock, from saving until the frame that shows the new mark. */
async function timeChange(page: Page): Promise<number> {
  await page.fill("[name=Add]", "-1");
  return page.evaluate(`new Promise((done) => {
    const mark = () => document.querySelector(".panel-mark .total b").textContent;
    const [before, start] = [mark(), performance.now()];
    const look = () => mark() === before ? requestAnimationFrame(look) : setTimeout(() => done(performance.now() - start));
    document.querySelector("[name=Reason]").value = start;
    document.querySelector("[data-form=decide]").requestSubmit();
    look();
  })`);
}
