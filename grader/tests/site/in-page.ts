import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strToU8, zipSync } from "fflate";
import { chromium } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";
import { tempFolder } from "../support/files.js";
import { executablePath } from "../support/find-chromium.js";
import { succeeding } from "../support/platforms.js";
import { typegrade } from "../support/run.js";

/** The tests then take every answer and not a sample, and many minutes. */
export const IS_THOROUGH = Boolean(process.env.TYPEGRADE_EVERY_ANSWER);

/** Some answers run away, so no worker may take more than this. */
const MEMORY_CAP = "--js-flags=--max-old-space-size=512";

/** Drawing an animation with no graphics card is dear. */
const LOOK = { viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" };

let browser: ReturnType<typeof chromium.launch> | undefined;
const complaints = [];
afterEach(() => expect(complaints.splice(0)).toEqual([]));
afterAll(async () => (await browser)?.close());

/** Gives the site's folder. */
export async function writeSite(course, args = [], folder = join(tempFolder(), "site")) {
  await succeeding(typegrade(["site", folder, "--course", course, ...args]));
  return folder;
}

export const addressOf = (site) => pathToFileURL(join(site, "index.html")).href;

/** A browser with nothing stored. An error, a breach of the policy or a request for anything but `own` fails the test. */
export async function newMachine({ own = "file:", ...options } = {}) {
  browser ??= chromium.launch({ executablePath, args: [MEMORY_CAP, "--disable-gpu"] });
  const machine = await (await browser).newContext({ ...LOOK, ...options });
  machine.setDefaultTimeout(60_000);
  machine.on("weberror", (error) => complaints.push(error.error().message));
  machine.on("console", (message) => complaints.push(message.text()));
  machine.on("request", (request) => {
    if (![own, "blob:", "data:"].some((start) => request.url().startsWith(start)))
      complaints.push(request.url());
  });
  return machine;
}

export async function visit(machine, address) {
  const page = await machine.newPage();
  await page.goto(address);
  return page;
}

export const verdict = (page) =>
  page.waitForFunction(() => document.querySelector("#checks").ariaBusy === "false", null, { polling: 50 });

export const press = (page, name) => page.getByRole("button", { name }).first().click();

export async function fromMenu(page, menu, item) {
  await press(page, menu);
  await press(page, item);
}

/** As a paste over the whole file. */
export async function write(page, text) {
  await page.focus(".cm-content");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** Of a file that is short enough to be drawn whole. */
export async function code(page) {
  const lines = await page.$$eval(".cm-line", (all) =>
    all.map((line) =>
      [...line.childNodes]
        .filter((each) => each.className !== "verdict-label")
        .map((each) => each.textContent)
        .join(""),
    ),
  );
  return lines.join("\n");
}

export async function goTo(page, folder) {
  await page.click("#choose");
  await page.click(`#exercises b:text-is("${folder}")`);
  await page.waitForFunction((name) => document.title.startsWith(`${name} `), folder);
}

/** By its address, which is quicker. */
export function jumpTo(page, folder) {
  return page.evaluate(
    async (hash) => {
      if (location.hash === hash) return;
      location.hash = hash;
      await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    },
    `#${folder.replace(/^\d+-/, "")}`,
  );
}

export function zipOf(files) {
  const bytes = ([path, content]) => [path, typeof content === "string" ? strToU8(content) : content];
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(bytes))));
}

/** Gives what the page says of it. */
export async function loadZip(page, buffer) {
  await page.$eval("#message", (area) => area.replaceChildren());
  await page.setInputFiles("#zip", { name: "work.zip", mimeType: "application/zip", buffer });
  return page.textContent("#message p");
}

export async function download(page) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download my work")]);
  return readFileSync(await file.path());
}

/** All that the results panel says, in the form of `asShown`. */
export async function shownVerdicts(page) {
  await verdict(page);
  return page.$eval("#checks", (panel) => {
    const all = (selector, within = panel) => [...within.querySelectorAll(selector)];
    const text = (selector, within) => within.querySelector(selector)?.textContent ?? undefined;
    return {
      checks: all(".every-check li").map((row) => `${row.className}: ${text(".title", row)}`),
      score: document.querySelector("#summary span")?.textContent.split(" ")[0],
      failures: all(".failure").map((card) => ({
        heading: text("h2", card),
        message: text(":scope > p", card),
        places: all(".place", card).map((place) => place.textContent),
        expected: text(".expected", card),
        received: text(".received", card),
        detail: text("dd.detail", card),
        printed: text("dd.output", card),
        mend: all(".mended code", card).length,
      })),
    };
  });
}

/** What the page should show of an exercise's result. */
export function asShown({ checks, started, score, maxScore }) {
  const failures = checks.filter(({ status }) => started && (status === "failed" || status === "timeout"));
  return {
    checks: checks.map(({ status, title }) => `${status}: ${title}`),
    score: started ? `${score}/${maxScore}` : undefined,
    failures: [...failures.filter(({ mend }) => mend), ...failures.filter(({ mend }) => !mend)].map(
      (check) => ({
        heading: check.heading ?? check.title,
        message: check.message,
        places: [check.location, check.test?.location]
          .filter(Boolean)
          .map(({ file, line }) => `${file}:${line}`),
        expected: check.expected || undefined,
        received: check.received || undefined,
        detail: check.detail || undefined,
        printed: check.output?.trimEnd() || undefined,
        mend: check.mend?.changes.length ?? 0,
      }),
    ),
  };
}
