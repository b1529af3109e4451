import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll } from "vitest";
import { openAddress } from "./browser.js";
import { BIN, plainEnvironment } from "./run.js";

const started = [];
afterAll(() => {
  for (const child of started) child.kill("SIGKILL");
});

/** Starts the real command. `stop` is Ctrl-C, and gives its exit code. */
export async function startReview(out, ...args) {
  const child = spawn(process.execPath, [BIN, "review", out, ...args], { env: plainEnvironment() });
  started.push(child);
  const ended = once(child, "close");
  let said = "";
  const address = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        said += text;
        const [found] = /http:\S+\/(?=\s)/.exec(said) ?? [];
        if (found) resolve(found);
      });
    }
    ended.then(() => reject(new Error(said)));
  });
  return { address, stop: () => child.kill("SIGINT") && ended.then(([code]) => code) };
}

/** The page, ready for keys, with a few words for what tests do on it. */
export async function openReview({ address }, options) {
  const page = await openAddress(address, { viewport: { width: 1400, height: 900 }, ...options });
  await page.waitForSelector("#groups h2", { state: "attached" });
  return Object.assign(page, {
    /** Does something, and waits until the page says that it is saved. */
    async saving(act) {
      await Promise.all([page.waitForResponse(/decisions\?/), act()]);
      await page.waitForSelector(".status:text-matches('Saved|Undone')");
    },
    /** Presses a key that leads to another view, and waits for that. */
    async goBy(key, heading) {
      await page.keyboard.press(key);
      await page.waitForSelector(`#detail h2:has-text("${heading}")`);
    },
    async openStudent(name) {
      await page.click(".strip a[href='#overview']");
      await page.click(`#students tbody a:has-text("${name}")`);
      await page.waitForSelector(`.panel-mark:has-text("${name}")`);
    },
    mark: () => page.textContent(".panel-mark .total b"),
    filesWritten: () => page.waitForSelector(".files:has-text('up to date')"),
  });
}
