import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "playwright-core";
import { ROOT } from "../build/paths.js";
import { executablePath } from "../tests/support/find-chromium.js";
import { measureNode, medianOf, TYPEGRADE } from "./measure.js";
import { saveToVerdict, typegradeWatcher } from "./watch.js";

// The site against the terminal, on the same right answer and the same public checks.

const FOLDER = "01-shapes";
const ANSWER = readFileSync(join(ROOT, "solutions", FOLDER, "src", "index.ts"), "utf8");
const COLD_RUNS = 5;
const EDITS = 15;
/** Not timed, as in watch mode. */
const FIRST_EDITS = 2;
const TYPING_MS = 500;
const BROWSER_START_MS = 5000;
const TARGETS = { megabytes: 3, first: 2, later: 3 };

/** Runs in the page. It notes, by the page's own clock, when things are typed and shown. */
const STOPWATCH = `
  window.times = { verdicts: [] };
  addEventListener("beforeinput", () => { times.typed = performance.now(); }, true);
  new MutationObserver((changes) => {
    if (document.querySelector("#lesson h1") && !times.lesson) {
      times.lesson = performance.now();
      times.hadCompiler = "engine" in typegradeParts;
    }
    const isVerdict = ({ target, type }) => type === "attributes" && target.ariaBusy === "false";
    if (changes.some(isVerdict)) times.verdicts.push(performance.now());
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });`;

interface Times {
  lesson: number;
  hadCompiler: boolean;
  typed: number;
  verdicts: number[];
}

const folder = mkdtempSync(join(tmpdir(), "tg-bench-site-"));
const site = join(folder, "site");
const address = `${pathToFileURL(join(site, "index.html"))}#shapes`;
try {
  await node([TYPEGRADE, "site", site]);
  const megabytes = compressedBytes() / 1e6;
  report(`the whole site, compressed: ${megabytes.toFixed(2)} MB`, megabytes <= TARGETS.megabytes);

  const terminal = await timeTerminal();
  const { laterMs, stored } = await timeEdits();
  const openings: Times[] = [];
  const firstMs = await medianOf(COLD_RUNS, async () => {
    openings.unshift(await timeOpening(stored));
    return openings[0]?.verdicts[0] as number;
  });
  const lessonMs = await medianOf(COLD_RUNS, async (round) => openings[round]?.lesson as number);
  const isLessonFirst = openings.every(({ hadCompiler }) => !hadCompiler);
  report(`the lesson, before the compiler has loaded: ${lessonMs.toFixed(0)} ms`, isLessonFirst);
  compare("first verdict", firstMs, "a cold `pnpm test shapes`", terminal.coldMs, TARGETS.first);
  compare("later verdicts", laterMs, "watch mode", terminal.watchMs, TARGETS.later);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

function report(line: string, isMet: boolean): void {
  console.log(isMet ? line : `${line} (over its target)`);
  if (!isMet) process.exitCode = 1;
}

function compare(name: string, ms: number, other: string, otherMs: number, most: number): void {
  const ratio = ms / otherMs;
  report(
    `${name}: ${ms.toFixed(0)} ms; ${other}: ${otherMs.toFixed(0)} ms; ${ratio.toFixed(2)}×`,
    ratio <= most,
  );
}

async function node(args: string[]): Promise<number> {
  const { code, stdout, stderr, seconds } = await measureNode(args, ROOT);
  if (code !== 0) throw new Error(stdout + stderr);
  return seconds * 1000;
}

/** Each file by itself, as a web server sends them. */
function compressedBytes(): number {
  return readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((sum, { parentPath, name }) => sum + gzipSync(readFileSync(join(parentPath, name))).length, 0);
}

async function timeTerminal(): Promise<{ coldMs: number; watchMs: number }> {
  const pnpm = process.env.npm_execpath;
  if (!pnpm) throw new Error("Start it with: npx --yes pnpm@10 bench:site");
  const course = join(folder, "course");
  const exercise = join(course, "exercises", FOLDER);
  const filter = (path: string): boolean => !["hidden", "node_modules"].includes(basename(path));
  cpSync(join(ROOT, "exercises", FOLDER), exercise, { recursive: true, filter });
  const file = join(exercise, "src", "index.ts");
  writeFileSync(file, ANSWER);

  const test = (): Promise<number> => node([pnpm, "test", "shapes", "--course", course]);
  // This one fills the grader's caches.
  await test();
  const coldMs = await medianOf(COLD_RUNS, test);
  return { coldMs, watchMs: 1000 * (await saveToVerdict(typegradeWatcher(course, "shapes"), file, EDITS)) };
}

/** In a new browser, which has cached nothing. */
async function inNewBrowser<Found>(script: string, use: (page: Page) => Promise<Found>): Promise<Found> {
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    await page.addInitScript(script + STOPWATCH);
    // A student's browser has finished starting by the time that they follow the link.
    await pause(BROWSER_START_MS);
    await page.goto(address);
    return await use(page);
  } finally {
    await browser.close();
  }
}

async function timesAfterVerdict(page: Page): Promise<Times> {
  const isShown = "times.verdicts.at(-1) > (times.typed ?? 0)";
  await page.waitForFunction(isShown, undefined, { polling: 200, timeout: 120_000 });
  return page.evaluate("times");
}

/** From the keystroke, so the pause that the page waits for is counted. Gives what the page stored, too. */
function timeEdits(): Promise<{ laterMs: number; stored: string }> {
  return inNewBrowser("", async (page) => {
    await timesAfterVerdict(page);
    await page.focus(".cm-content");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(`${ANSWER}\nconst attempt = 1`);

    /** One more digit makes it a different answer. */
    async function edit(): Promise<number> {
      await pause(TYPING_MS);
      await page.keyboard.type("1");
      const { typed, verdicts } = await timesAfterVerdict(page);
      await page.waitForSelector(".finished");
      return (verdicts.at(-1) as number) - typed;
    }
    await medianOf(FIRST_EDITS, edit);
    const laterMs = await medianOf(EDITS, edit);
    return { laterMs, stored: await page.evaluate<string>("JSON.stringify(localStorage)") };
  });
}

/** From the start of loading the page, with the right answer saved in it. */
function timeOpening(stored: string): Promise<Times> {
  return inNewBrowser(`if (window === top) Object.assign(localStorage, ${stored});`, async (page) => {
    const times = await timesAfterVerdict(page);
    await page.waitForSelector(".finished");
    return times;
  });
}
