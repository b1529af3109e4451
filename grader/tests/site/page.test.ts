import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { edited, ROOT, readFiles, reference, tempFolder } from "../support/files.js";
import { grade } from "../support/run.js";
import {
  code,
  download,
  fromMenu,
  goTo,
  newMachine,
  press,
  shownVerdicts,
  verdict,
  write,
  writeSite,
} from "./in-page.js";

// One student's sitting, in one page, served from a folder of a web server. Each test goes on from the last.

const SHAPES = reference("01-shapes");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate("axe.run(document, { iframes: false, preload: false })");
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  }
}

describeInBrowser("the page", () => {
  let page: Page;
  let letCompilerLoad = () => {};
  const compilerMayLoad = new Promise((resolve) => {
    letCompilerLoad = resolve;
  });
  const server = createServer();
  afterAll(() => void server.close().closeAllConnections());

  beforeAll(async () => {
    const site = await writeSite(ROOT, ["--exercise", "shapes", "--exercise", "storage-di"]);
    server.on("request", async ({ url }, response) => {
      const path = new URL(url, "http://localhost").pathname.replace("/a/course/", "") || "index.html";
      if (path === "grader/engine.js") await compilerMayLoad;
      if (!existsSync(join(site, path))) return response.writeHead(404).end();
      response.writeHead(200, { "content-type": TYPES[extname(path)] }).end(readFileSync(join(site, path)));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const address = `http://127.0.0.1:${server.address().port}/a/course/`;
    page = await (await newMachine({ own: address })).newPage();
    await page.goto(address, { waitUntil: "domcontentloaded" });
  });

  test("shows the lesson, and takes typing, before the compiler has loaded", async () => {
    expect(await page.textContent("h1")).toContain("Shapes");
    expect(await page.textContent("#lesson")).toContain("you need no commands");
    expect(await page.textContent("#checks")).toContain("Loading the compiler");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.keyboard.type("// mine\n");
    expect(await code(page)).toMatch(/^\/\/ mine\n/);

    letCompilerLoad();
    await verdict(page);
    expect(await page.textContent("#checks")).toContain("Write your answer in src/index.ts");
  });

  test("shows a failure at its line, says it aloud, and gives hints a step at a time", async () => {
    await write(page, edited(SHAPES, "calculatePerimeter(): number {", "calculatePerimiter(): number {"));
    const [failure] = (await shownVerdicts(page)).failures;
    expect(failure.message).toContain("calculatePerimiter");
    expect(await page.textContent("#announcement")).toContain(failure.message);

    await press(page, failure.places[0]);
    expect(await page.textContent(".cm-activeLine.failing-line")).toBe(
      `  calculatePerimiter(): number {${failure.message}`,
    );
    expect(await page.textContent(".cm-lintRange-error")).toBe("Circle");

    await press(page, "Hint");
    expect(await page.locator(".hints li").allTextContents()).toEqual([
      expect.stringMatching(/^Hint 1 of 3: /),
    ]);
    await press(page, "Next hint");
    expect(await page.locator(".hints li").count()).toBe(2);
    await page.click("summary");
    await expectAccessible(page);
  });

  test("completes names, tells their types, and runs the file, all by keyboard", async () => {
    await write(page, `${SHAPES}console.log("<b>", new Rectangle(2, 3));\nconst area = new Rectangle(2, 3)`);
    await page.keyboard.type(".calculateA");
    expect(await page.textContent('[role="option"][aria-selected]')).toBe("calculateArea() => number");
    // The editor ignores a choice that is made the moment its list opens.
    await page.waitForTimeout(200);
    await page.keyboard.press("Enter");
    await page.keyboard.type("();\nconsole.log(area");
    await page.keyboard.press("ControlOrMeta+i");
    expect(await page.textContent(".described")).toBe("const area: number\n");
    expect(await page.textContent(".cm-announced")).toContain("const area: number");

    await page.keyboard.press("ControlOrMeta+Enter");
    expect(await page.textContent(".printed")).toBe("<b> Rectangle { width: 2, height: 3 }\n6\n");

    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    expect(await page.evaluate("document.activeElement.ariaLabel")).toBe("Height of the editor");
    await page.locator(".cm-line").getByText("calculateArea").last().hover();
    expect(await page.textContent(".described")).toContain("Rectangle.calculateArea(): number");
    await press(page, "Checks");
  });

  test("an endless loop costs its own test, and the page goes on taking keys", async () => {
    const endless = edited(SHAPES, "let best", "while (shapes.length === 0) {}\n  let best");
    await write(page, endless);
    await page.waitForTimeout(500);
    await page.keyboard.type("// still typing");
    expect(await page.textContent(".cm-activeLine")).toBe("// still typing");
    expect(await page.getAttribute("#checks", "aria-busy")).toBe("true");

    const { checks, failures } = await shownVerdicts(page);
    expect(checks.filter((each) => !each.startsWith("passed"))).toEqual([
      expect.stringMatching(/^timeout: largest/),
    ]);
    expect(failures[0].places[0]).toBe(
      `src/index.ts:${endless.split("\n").findIndex((line) => line.includes("while (")) + 1}`,
    );
  });

  test("code reaches neither the page, its storage nor the network", async () => {
    await write(
      page,
      `const all = globalThis as any;
      console.log(["document", "parent", "localStorage", "indexedDB", "caches", "importScripts"].filter((name) => all[name]));
      await fetch("course.js");`,
    );
    await press(page, "Run");
    await page.waitForSelector("#output .failure");
    expect(await page.textContent(".printed")).toBe("[]\n");
    expect(await page.textContent("#output .failure")).toMatch(/uses fetch/);
    // Behind that wall is another: the frame that holds the runners has no origin.
    expect(await page.frames().at(-1).evaluate("origin")).toBe("null");
    await press(page, "Checks");
  });

  test("reset can be undone, at once or later", async () => {
    const mine = await code(page);
    await fromMenu(page, "More", "Reset this exercise");
    expect(await code(page)).toBe(readFiles(join(ROOT, "exercises/01-shapes/src"))["index.ts"]);
    await press(page, "Undo");
    expect(await code(page)).toBe(mine);

    await fromMenu(page, "More", "Reset this exercise");
    await write(page, "// a fresh start");
    await fromMenu(page, "More", "Bring back the work before the reset");
    expect(await code(page)).toBe(mine);
  });

  test("given files and tests can be read, and not changed", async () => {
    await goTo(page, "04-storage-di");
    for (const open of [
      () => press(page, "support.ts"),
      () => fromMenu(page, "Tests", "tests/behaviour.test.ts"),
    ]) {
      await open();
      await write(page, "spoilt");
      expect(await code(page)).toMatch(/import|export/);
      expect(await code(page)).not.toContain("spoilt");
      expect(await page.textContent("#about-file")).toContain("but not change");
    }
    await page.click("#choose");
    await expectAccessible(page);
    await page.keyboard.press("Escape");
  });

  test("an answer in two files, downloaded, gets 100 from grade", async () => {
    await goTo(page, "01-shapes");
    await write(page, 'export * from "./shapes";\n');
    await fromMenu(page, "More", "New file");
    for (const [name, problem] of [
      ["../tests/a.ts", "Use letters"],
      ["INDEX", "already a file"],
    ]) {
      await page.fill("#new-path", name);
      await page.keyboard.press("Enter");
      expect(await page.textContent("#new-path-problem")).toContain(problem);
    }
    await page.fill("#new-path", "shapes");
    await page.keyboard.press("Enter");
    await write(page, SHAPES);
    await fromMenu(page, "More", "Delete src/shapes.ts");
    expect(await page.textContent("#files")).toBe("index.ts");
    await press(page, "Undo");
    await verdict(page);
    expect(await page.textContent(".finished")).toContain("Every public check passes");
    expect(await page.textContent("#progress")).toBe("1 of 2 exercises done");

    const submissions = tempFolder({ "kim-example.zip": await download(page) });
    const { byId, stdout } = await grade([submissions, "--exercise", "shapes", "--exercise", "storage-di"]);
    expect(byId["kim-example"].exercises.map(({ score }) => score)).toEqual([100, 0]);
    expect(stdout).toContain("Nothing needs your attention");
  });

  test("fits a window of 320 pixels, a pane at a time", async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    expect(await page.isVisible("#lesson")).toBe(false);
    await press(page, "Lesson");
    expect([await page.isVisible("#lesson"), await page.isVisible("#editor")]).toEqual([true, false]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
    await expectAccessible(page);
  });
});
