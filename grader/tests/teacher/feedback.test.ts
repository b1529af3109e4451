import { appendFileSync, copyFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { withoutHiddenDetail } from "../../src/model/redact.js";
import { pageNames } from "../../src/teacher/feedback/file-names.js";
import { readFiles, tempFolder, writeFiles } from "../support/files.js";
import { randomFrom } from "../support/honest-answers.js";
import { check, resultsOf, student, ungraded, work } from "../support/made-up-results.js";
import { writeFeedbackOf } from "../support/written-pages.js";

vi.mock("../../src/system/installation.js", () => import("../support/as-built.js"));

const DETAIL = {
  message: "SECRET message",
  location: { file: "src/SECRET.ts", line: 2 },
  test: { title: "SECRET title", code: "SECRET code", location: { file: "hidden/SECRET.ts", line: 1 } },
  expected: "SECRET expected",
  received: "SECRET received",
  detail: "SECRET detail",
  output: "SECRET output",
};
const hiddenCheck = check("other radii", { hidden: true, hint: "Think of zero.", ...DETAIL });
const plain = (id) => student(id, [work("shapes", [check("area")])]);

async function pagesOf(submissions, { out = tempFolder(), showHidden = false, ...more } = {}) {
  await writeFeedbackOf(resultsOf(submissions, more), out, showHidden);
  return readFiles(join(out, "feedback"));
}

describe("a hidden check", () => {
  const kim = student("kim", [work("shapes", [hiddenCheck], { "src/SECRET.ts": "one\nSECRET line" })]);

  test("keeps only the fields that are allowed, and a public one keeps all", () => {
    const kept = check("other radii", { hidden: true, hint: "Think of zero." });
    expect(withoutHiddenDetail({ ...hiddenCheck, addedLater: "SECRET" })).toStrictEqual(kept);
    expect(withoutHiddenDetail(check("area", DETAIL))).toEqual(check("area", DETAIL));
  });

  test("shows its title and hint, and nothing else", async () => {
    const page = (await pagesOf([kim]))["kim.html"];
    expect(page).toContain("other radii");
    expect(page).toContain("Think of zero.");
    expect(page).not.toContain("SECRET");
  });

  test("shows everything if the teacher asks, until they stop asking", async () => {
    const out = tempFolder();
    const page = (await pagesOf([kim], { out, showHidden: true }))["kim.html"];
    for (const part of ["message", "title", "code", "expected", "received", "detail", "output", "line"]) {
      expect(page).toContain(`SECRET ${part}`);
    }
    expect(JSON.stringify(await pagesOf([kim], { out }))).not.toContain("SECRET");
  });
});

describe("a page", () => {
  test("is the same whoever else is in the class", async () => {
    const roster = {
      students: [{ name: "Max" }, { name: "Lee", candidates: ["kim"] }],
      missing: ["Max"],
      unmatched: ["kim"],
      ambiguous: [{ submissions: ["kim"], students: ["Lee"] }],
    };
    expect((await pagesOf([plain("lee"), plain("kim")], { roster }))["kim.html"]).toBe(
      (await pagesOf([plain("kim")]))["kim.html"],
    );
  });

  test("gives one failure for one cause, and accounts for every lost point", async () => {
    const waiting = (title) => check(title, { status: "skipped", waitingOn: "behaviour/area", maxScore: 3 });
    const page = (
      await pagesOf([student("kim", [work("shapes", [check("area"), waiting("sum"), waiting("most")])])])
    )["kim.html"];
    expect(page.match(/class="failure"/g)).toHaveLength(1);
    expect(page).toContain("−10 points");
    expect(page).toContain("2 more checks are waiting on this one (6 points): sum · most");
  });

  test("explains an answer whose names are all wrong, and not an untouched stub", async () => {
    const absent = (id, text) =>
      student(id, [
        work(
          "shapes",
          [check("area", { message: "There is no Circle." })],
          { "src/index.ts": text },
          { started: false },
        ),
      ]);
    const stubs = { shapes: { "src/index.ts": "// TODO\n" } };
    const pages = await pagesOf([absent("kim", "class Kreis {}"), absent("lee", "// TODO\r\n")], { stubs });
    expect(pages["kim.html"]).toContain("There is no Circle.");
    expect(pages["lee.html"]).toContain("not started");
    expect(pages["lee.html"]).not.toContain("There is no Circle.");
  });

  test("has no mark for work that was not graded, nor the words of the grader's own failure", async () => {
    const pages = await pagesOf([
      ungraded("kim", "The zip is damaged."),
      ungraded("lee", "SECRET", { graderFailed: true }),
    ]);
    expect(pages["kim.html"]).toContain("The zip is damaged.");
    expect(pages["kim.html"]).not.toContain('class="mark"');
    expect(pages["lee.html"]).not.toContain("SECRET");
  });
});

describe("file names", () => {
  test("are the ids where they can be", () => {
    expect(pageNames(["kim", "Zoë O'Brien", "李明", "a.b_c-1", "../up", "CON", "..."])).toEqual(
      ["kim", "Zoë-O-Brien", "李明", "a.b_c-1", "up", "_CON", "student"].map((stem) => `${stem}.html`),
    );
  });

  test("do not depend on who comes first", () => {
    const ids = ["kim", "Kim", "kim?"];
    expect(pageNames(ids.toReversed())).toEqual(pageNames(ids).toReversed());
  });

  test("are safe and distinct on every system, whatever the ids", () => {
    const random = randomFrom(4);
    const pieces = [...'aAßé./\\:*?"<>| \u0000\u202e\ud800', "e\u0301", "SS", "nul", "com1", "𠮷".repeat(90)];
    const piece = () => pieces[Math.floor(random() * pieces.length)];
    const ids = Array.from({ length: 2000 }, () => piece() + piece() + piece());
    const names = pageNames(ids);
    expect(new Set(names.map((name) => name.normalize("NFD").toUpperCase())).size).toBe(ids.length);
    for (const name of names) {
      expect(name).toMatch(/^(?!(nul|com1)\.)[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_.-]*\.html$/u);
      expect(Buffer.byteLength(name)).toBeLessThan(230);
    }
  });
});

describe("running again", () => {
  test("removes the pages of students who have gone, and nothing of the teacher's", async () => {
    const out = tempFolder();
    const folder = join(out, "feedback");
    await pagesOf(["kim", "lee", "max"].map(plain), { out });
    writeFiles(folder, {
      "notes.html": "Mine",
      "sent.html/kim.html": "Mine",
      "kim.html.12.partial": "<!doc",
    });
    copyFileSync(join(folder, "lee.html"), join(folder, "lee-appeal.html"));
    appendFileSync(join(folder, "max.html"), "See me.");
    await pagesOf([plain("kim")], { out });
    expect(readdirSync(folder).sort()).toEqual([
      "kim.html",
      "lee-appeal.html",
      "max.html",
      "notes.html",
      "sent.html",
    ]);
  });

  test("moves an edited page aside, and never overwrites it", async () => {
    const out = tempFolder();
    const { "kim.html": fresh } = await pagesOf([plain("kim")], { out });
    const moved = [];
    for (const comment of ["First", "Second"]) {
      writeFiles(out, { "feedback/kim.html": fresh.replace("<main>", `<main>${comment}`) });
      moved.push(...(await writeFeedbackOf(resultsOf([plain("kim")]), out)));
    }
    expect(moved).toEqual(["kim (edited).html", "kim (edited 2).html"]);
    expect(await pagesOf([plain("kim")], { out })).toEqual({
      "kim.html": fresh,
      "kim (edited).html": expect.stringContaining("<main>First"),
      "kim (edited 2).html": expect.stringContaining("<main>Second"),
    });
  });
});
