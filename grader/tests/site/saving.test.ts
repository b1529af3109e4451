import { cpSync, renameSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import type { BrowserContext } from "playwright-core";
import { afterEach, beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { tempFolder, under, writeFiles } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { copyOf } from "../support/platforms.js";
import {
  addressOf,
  code,
  download,
  goTo,
  loadZip,
  newMachine,
  press,
  visit,
  write,
  writeSite,
  zipOf,
} from "./in-page.js";

const WORK = "exercises/01-pets/src/index.ts";
const STUB = PETS_EXERCISE["src/index.ts"];
const twoExercises = () =>
  petsCourse(
    {},
    { ...under("exercises/02-more-pets", PETS_EXERCISE), "typegrade.json": '{ "title": "Pets" }' },
  );

/** Saving needs no compiler, so the site is given one that never answers. */
function removeCompiler(site) {
  const parts = ["engine", "runner", "core.json", "node.json", "vitest.txt"];
  for (const part of parts)
    writeFiles(site, { [`grader/${part.split(".")[0]}.js`]: `typegradeParts["${part}"] = "";` });
  return site;
}

async function downloaded(page) {
  const files = Object.entries(unzipSync(await download(page)));
  return Object.fromEntries(files.map(([path, bytes]) => [path, strFromU8(bytes)]));
}

const workKey = (page) =>
  page.evaluate(() => Object.keys(localStorage).find((key) => key.includes(":work:")));

describeInBrowser("a student's work in the page", () => {
  let site = "";
  let whole = "";
  let usual: BrowserContext;
  const open = (machine = usual) => visit(machine, addressOf(site));
  beforeAll(async () => {
    whole = await writeSite(twoExercises());
    site = removeCompiler(copyOf(whole));
    usual = await newMachine();
  });
  afterEach(async () => {
    const [page, ...others] = usual.pages();
    for (const each of others) await each.close();
    await page?.evaluate(() => localStorage.clear());
    await page?.close();
  });

  test("outlives a reload, and is the same in two tabs", async () => {
    const first = await open();
    const second = await open();
    await write(first, "// one");
    await second.getByText("// one").waitFor();
    await second.click(".cm-content");
    await second.keyboard.type(" two");
    await first.getByText("// one two").waitFor();
    await second.close();
    await first.reload();
    expect(await code(first)).toBe("// one two");
  });

  test("is kept from both tabs if one has missed the other's change", async () => {
    const page = await open();
    await write(page, "// first");
    // A tab hears nothing of its own writes, just as a sleeping one hears nothing of another's.
    const key = await workKey(page);
    await page.evaluate(
      (key) => localStorage.setItem(key, localStorage.getItem(key).replace("first", "elsewhere")),
      key,
    );
    await page.keyboard.type("!");
    expect(await code(page)).toBe("// first!");
    await press(page, "More");
    await press(page, "clashed with another tab");
    expect(await code(page)).toBe("// elsewhere");
  });

  test("outlives an update that renames, renumbers and removes, and then a move", async () => {
    const course = twoExercises();
    const own = join(tempFolder(), "site");
    cpSync(site, own, { recursive: true });
    const page = await visit(usual, addressOf(own));
    await write(page, "// pets");
    await goTo(page, "02-more-pets");
    await write(page, "// more");

    renameSync(join(course, "exercises/01-pets"), join(course, "exercises/05-pets"));
    writeFiles(course, {
      "typegrade.json": '{ "title": "Animals" }',
      "exercises/05-pets/src/new.ts": "// new",
    });
    cpSync(whole, own, { recursive: true });
    removeCompiler(await writeSite(course, ["--exercise", "pets"], own));
    await page.reload();
    expect(await downloaded(page)).toEqual({
      "exercises/05-pets/src/index.ts": "// pets",
      "exercises/05-pets/src/new.ts": "// new",
      "exercises/02-more-pets/src/index.ts": "// more",
    });

    renameSync(own, `${own} (1)`);
    await page.goto(addressOf(`${own} (1)`));
    expect(await code(page)).toBe("// pets");
  });

  test("goes to another machine in the zip, and leaves other work there alone", async () => {
    const [home, school] = [await open(await newMachine()), await open()];
    await write(home, "// from home é");
    await write(school, "// from school");
    await goTo(school, "02-more-pets");
    await write(school, "// only at school");

    expect(await loadZip(school, await download(home))).toBe("Loaded your work on 01-pets.");
    await press(school, "Undo");
    expect((await downloaded(school))[WORK]).toBe("// from school");
    await loadZip(school, await download(home));
    expect(Object.values(await downloaded(school))).toEqual(["// from home é", "// only at school"]);
  });

  test("loads from a zip that was packed again, and refuses one that it cannot use", async () => {
    const page = await open();
    const repacked = {
      "lab 1\\exercises\\01-pets\\src\\index.ts": Buffer.from(
        `\ufeff${PETS.replaceAll("\n", "\r\n")}`,
        "utf16le",
      ),
      "lab 1/exercises/01-pets/tests/behaviour.test.ts": "// mine",
      "lab 1/.stubs/01-pets/src/index.ts": STUB,
      "__MACOSX/lab 1/exercises/01-pets/src/._index.ts": "\0",
    };
    await loadZip(page, zipOf(repacked));
    const refused = [
      [Buffer.from("no zip"), "is not a zip"],
      [zipOf({ [WORK]: "// cut short" }).subarray(0, 60), "is not a zip"],
      [zipOf({ "notes.txt": "" }), `a file such as ${WORK}`],
      [zipOf({ [WORK]: "x".repeat(600_000) }), "larger than 512 kB"],
      [zipOf({ [`a/${WORK}`]: "a", [`b/${WORK}`]: "b" }), "both a/exercises/01-pets and b/exercises/01-pets"],
    ];
    for (const [zip, words] of refused) expect(await loadZip(page, zip)).toContain(words);
    await write(page, "x".repeat(600_000));
    expect(await page.textContent("#message")).toContain("more than 512 kB");
    expect(await downloaded(page)).toEqual({ [WORK]: PETS, "exercises/02-more-pets/src/index.ts": STUB });
  });

  test("says when the storage is full, and saves again once there is room", async () => {
    const page = await open();
    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`${size}`, "x".repeat(size));
        } catch {}
      }
    });
    await write(page, "// no room");
    expect(await page.textContent("#warning")).toContain("storage is full");
    expect((await downloaded(page))[WORK]).toBe("// no room");

    await page.evaluate(() => localStorage.clear());
    await page.focus(".cm-content");
    await page.keyboard.type("!");
    expect(await page.textContent("#warning")).toBe("");
    await page.reload();
    expect(await code(page)).toBe("// no room!");
  });

  test("says when the storage is refused, and asks before the page is left", async () => {
    const machine = await newMachine();
    await machine.addInitScript(() => {
      const get = () => {
        throw new DOMException("Access is denied.", "SecurityError");
      };
      Object.defineProperty(window, "localStorage", { get });
    });
    const page = await open(machine);
    expect(await page.textContent("#warning")).toContain("does not let the page save");
    await page.click(".cm-content");
    await write(page, "// unsaved");
    const [question] = await Promise.all([
      page.waitForEvent("dialog"),
      page.close({ runBeforeUnload: true }),
    ]);
    await question.dismiss();
    expect((await downloaded(page))[WORK]).toBe("// unsaved");
  });

  test("is not checked again by itself after its check has crashed the tab", async () => {
    const page = await open();
    await write(page, "// heavy");
    await page.waitForFunction(() => sessionStorage.length > 0);
    await page.reload();
    expect(await page.textContent("#checks")).toContain("Loading");

    // A tab that crashes is never told that it is being left.
    await page.waitForFunction(() => sessionStorage.length > 0);
    await page.evaluate("Storage.prototype.removeItem = () => {}");
    await page.reload();
    expect(await page.textContent("#checks")).toContain("has not tried again");
    expect(await code(page)).toBe("// heavy");
  });

  test.each([
    ["a later version's record", '{"formatVersion":2,"other":"form"}', "#warning", "newer version"],
    ["a damaged record", '{"formatVersion":1,"files":', "#message", "could not be read"],
  ])("never destroys %s", async (_name, record, place, words) => {
    const page = await open();
    await write(page, "// old");
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [await workKey(page), record]);
    await page.reload();
    expect(await page.textContent(place)).toContain(words);
    await write(page, "// new");
    expect(await page.evaluate(() => Object.values(localStorage))).toContain(record);
  });
});
