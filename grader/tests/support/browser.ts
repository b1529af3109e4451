import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, afterEach, describe, expect, test } from "vitest";
import { executablePath } from "./find-chromium.js";

let browser: ReturnType<typeof chromium.launch> | undefined;
const opened = [];

/** Like `describe`. With no browser it skips and says so, but in CI it fails. */
export function describeInBrowser(name, body) {
  if (!executablePath) {
    const problem = `no Chromium or Chrome was found on the PATH, so "${name}" was not tested. Install one.`;
    if (process.env.CI) test(name, () => expect.fail(problem));
    else {
      process.stderr.write(`\nSKIPPED: ${problem}\n`);
      describe.skip(name, body);
    }
    return;
  }
  describe(name, () => {
    afterEach(async () => {
      for (const { page, complaints } of opened.splice(0)) {
        await page.close();
        expect(complaints).toEqual([]);
      }
    });
    afterAll(async () => (await browser)?.close());
    body();
  });
}

/** Opens a file offline. */
export function open(file, options = {}) {
  return openAddress(pathToFileURL(file).href, { offline: true, ...options });
}

/** An error, a dialogue, a breach of the page's policy or a request for anything elsewhere fails the test. */
export async function openAddress(url, { hash = "", ...options } = {}) {
  browser ??= chromium.launch({ executablePath });
  const page = await (await browser).newPage(options);
  page.setDefaultTimeout(120_000);
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => complaints.push(message.text()));
  page.on("dialog", (dialog) => complaints.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => request.url().startsWith(url) || complaints.push(request.url()));
  opened.push({ page, complaints });
  await page.goto(url + hash);
  return Object.assign(page, { complaints });
}
