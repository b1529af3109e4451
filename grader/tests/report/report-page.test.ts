import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { describeInBrowser, open } from "../support/browser.js";
import { disguised } from "../support/disguise.js";
import { ROOT, reference, tempFolder } from "../support/files.js";
import { check, resultsOf, student, ungraded, work } from "../support/made-up-results.js";
import { grade } from "../support/run.js";
import { writeFeedbackOf, writeReportOf } from "../support/written-pages.js";

vi.mock("../../src/system/installation.js", () => import("../support/as-built.js"));

async function written(results) {
  const out = tempFolder();
  writeReportOf(results, out);
  await writeFeedbackOf(results, out);
  return { report: join(out, "report.html"), feedback: (id) => join(out, "feedback", `${id}.html`) };
}

const passed = (title) => check(title, { status: "passed" });
const area = (message) => check("area", { message, location: { file: "src/index.ts", line: 3 } });
const waiting = check("sum", { status: "skipped", waitingOn: "behaviour/area" });
const shapes = (checks, text = "one\r\ntwo\rthree\nfour\n", more = {}) => [
  work("shapes", checks, { "src/index.ts": text }, more),
];
const CLASS = resultsOf(
  [
    student("s1", shapes([passed("area"), passed("sum")], reference("01-shapes")), { studentName: "Zoë" }),
    student("s2", shapes([area("Too big."), waiting]), {
      identity: { name: "Ann", login: "annie" },
      final: { score: 0, maxScore: 20, steps: [], comments: [], late: {} },
    }),
    student("s3", shapes([area("Too big."), waiting]), { studentName: "Bob" }),
    student("s4", shapes([area("Too small."), passed("sum")]), { studentName: "Cy" }),
    student("s5", shapes([passed("area"), check("sum")], disguised(reference("01-shapes"))), {
      studentName: "Di",
    }),
    student("s6", shapes([check("area"), check("sum")], "", { started: false }), { studentName: "Ed" }),
    ungraded("s7", "The zip is damaged.", { studentName: "Flo" }),
  ],
  {
    roster: {
      students: [{ name: "Gus" }, ...["Rob A", "Rob B"].map((name) => ({ name, candidates: ["s3"] }))],
      missing: ["Gus"],
      unmatched: ["s4"],
      ambiguous: [{ submissions: ["s3"], students: ["Rob A", "Rob B"] }],
      upload: "marks for other assignments",
    },
  },
);
const { report, feedback } = await written(CLASS);

const texts = async (page, selector) =>
  (await page.locator(selector).allTextContents()).map((text) => text.replace(/\s+/g, " ").trim());
const names = (page) => texts(page, "tbody bdi");
const focused = (page) => page.evaluate(() => document.activeElement.textContent);

async function tabTo(page, selector) {
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press("Tab");
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
  }
  throw new Error(`The Tab key never reached ${selector}.`);
}

test("the same results give the same report, without the rest of the teacher's gradebook", async () => {
  const text = readFileSync(report, "utf8");
  expect(readFileSync((await written(structuredClone(CLASS))).report, "utf8")).toBe(text);
  expect(text).not.toContain("other assignments");
});

describeInBrowser("the report and the feedback pages", () => {
  test("the summary leaves out work not graded, and counts only root causes in started exercises", async () => {
    const page = await open(report);
    expect(await texts(page, ".figures div")).toEqual([
      "Graded6",
      "Median25%",
      "Mean33%",
      "Full marks1",
      "Not graded1",
      "Missing1",
      "To match2",
      "Look-alikes1",
    ]);
    const bands = (await page.getAttribute(".chart.large", "aria-label")).split(", ");
    expect(bands.filter((band) => !band.includes(": 0 "))).toEqual([
      "0–9%: 3 students",
      "50–59%: 2 students",
      "90–100%: 1 student",
    ]);
    expect(await texts(page, ".common .what b, .share")).toEqual(["area", "3 of 5", "sum", "1 of 5"]);
    expect((await texts(page, ".messages li")).slice(0, 2)).toEqual(["2×Too big.", "1×Too small."]);
  });

  test("a hidden check that tells the same story as a public one stands under it", async () => {
    const hidden = (title, status) => check(title, { hidden: true, status });
    const failing = (id, rare) =>
      student(id, shapes([area("Too big."), hidden("other areas", "failed"), hidden("thin ones", rare)]));
    const page = await open(
      (await written(resultsOf([failing("a", "failed"), failing("b", "passed")]))).report,
    );
    expect(await texts(page, ".common .what b")).toEqual(["area", "thin ones"]);
    expect(await texts(page, ".common .twins")).toEqual([expect.stringContaining("other areas")]);
  });

  test("twelve exercises fit a laptop's screen", async () => {
    const twelve = Array.from({ length: 12 }, (_, index) =>
      work(`a-long-name-${index}`, [passed("area")], {}),
    );
    const page = await open((await written(resultsOf([student("kim", twelve)]))).report);
    expect(await page.locator("thead th").count()).toBe(14);
    expect(await page.locator(".scrolls").evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
  });

  test("the list sorts, searches and filters", async () => {
    const page = await open(report);
    expect(await texts(page, "tbody .tag")).toEqual([
      "late",
      "ambiguous",
      "not on the roster",
      "look-alike",
      "not graded",
      "missing",
      "ambiguous",
      "ambiguous",
      "look-alike",
    ]);
    const unmarked = ["Flo", "Gus", "Rob A", "Rob B"];
    await page.click("[data-column=total] button");
    expect(await names(page)).toEqual(["Ann", "Bob", "Ed", "Cy", "Di", "Zoë", ...unmarked]);
    await page.click("[data-column=total] button");
    expect(await names(page)).toEqual(["Zoë", "Cy", "Di", "Ann", "Bob", "Ed", ...unmarked]);
    for (const [typed, found] of [
      ["ZOE", ["Zoë"]],
      ["annie", ["Ann"]],
      [".*", []],
      ["b rob", ["Rob A", "Rob B"]],
    ]) {
      await page.fill("input", typed);
      expect(await names(page)).toEqual(found);
    }
    await page.fill("input", "");
    await page.selectOption("select", "notGraded");
    expect(await texts(page, "tbody tr")).toEqual(["Flo not gradedThe zip is damaged."]);
  });

  test("the keyboard leads from a failed check to a student's line, and back", async () => {
    const page = await open(report);
    for (const stop of [".common summary", "[data-check]"]) {
      await tabTo(page, stop);
      await page.keyboard.press("Enter");
    }
    expect(await names(page)).toEqual(["Ann", "Bob", "Cy"]);
    await tabTo(page, "tbody a");
    await page.keyboard.press("Enter");
    await page.waitForSelector(".at-fault");
    expect(await focused(page)).toBe("Ann late");
    expect(await texts(page, ".at-fault code, .at-fault + .failure > p")).toEqual([
      "three",
      "Too big.",
      "1 more check is waiting on this one (10 points): sum",
    ]);
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Enter");
    await page.waitForSelector("h2:has-text('Bob')");
    await page.keyboard.press("Escape");
    await page.waitForSelector("tbody");
    expect(await focused(page)).toBe("Bob");
  });

  test("a look-alike pair stands side by side, marked, and called a lead", async () => {
    const page = await open(report);
    await page.click(".pairs a");
    await page.waitForSelector(".side-by-side");
    const sides = await page.locator(".side-by-side > div").all();
    const [left, right] = await Promise.all(sides.map((side) => side.boundingBox()));
    expect([right.y, right.x > left.x]).toEqual([left.y, true]);
    for (const side of sides) expect((await texts(side, ".shared")).join()).toContain("Math.sqrt");
    expect(await page.textContent("#detail .notice")).toContain("never change a mark");
  });

  test("students' text stays text everywhere", async () => {
    const odd = `"'></script><!--<script>alert(1)</script><img src=x onerror=alert(2)></title>&amp;$&`;
    const place = { file: odd, line: 1 };
    const evidence = {
      message: odd,
      hint: odd,
      expected: odd,
      received: odd,
      detail: odd,
      output: odd,
      test: { code: odd },
    };
    const checks = [
      check(odd, { ...evidence, location: place }),
      check("b", { location: { file: "constructor", line: 9 } }),
    ];
    const sources = { [odd]: `${odd}\n\u202e\u0000\n${reference("01-shapes")}` };
    const hostile = (id) =>
      student(id, [work(odd, checks, sources)], {
        studentName: odd,
        notices: [{ message: odd, location: place }],
      });
    const roster = {
      students: [{ name: odd }],
      missing: [odd],
      unmatched: [odd],
      ambiguous: [{ submissions: [odd], students: [odd] }],
    };
    const pages = await written(resultsOf([hostile("kim"), hostile(odd), ungraded("x", odd)], { roster }));

    for (const [file, hash] of [
      [pages.feedback("kim")],
      ...["", "#student-1", "#student-2", "#pair-0"].map((each) => [pages.report, each]),
    ]) {
      const page = await open(file, { hash });
      expect(await page.locator("img").count()).toBe(0);
      expect(await page.locator("script").count()).toBe(file === pages.report ? 3 : 0);
      expect(await page.innerText("body")).toContain(odd);
      if (hash !== "" && hash !== "#student-2") {
        expect((await texts(page, ".line code")).slice(0, 2)).toEqual([odd, "\\u202e\\u0000"]);
      }
    }
  });

  test("the page's policy would stop a script that did get in", async () => {
    const page = await open(report);
    await page.evaluate(() =>
      document.body.append(
        Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }),
      ),
    );
    expect(await page.title()).not.toBe("ran");
    await expect.poll(() => page.complaints.length, { timeout: 60_000 }).toBe(1);
    expect(page.complaints.pop()).toContain("Content Security Policy");
  });

  test("every view fits a phone, and is dark if asked, but not on paper", async () => {
    for (const [file, hash] of [[report], [report, "#student-1"], [report, "#pair-0"], [feedback("s2")]]) {
      const page = await open(file, { hash, viewport: { width: 320, height: 600 }, colorScheme: "dark" });
      const redOfText = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).color)));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      expect(await redOfText()).toBeGreaterThan(200);
      await page.emulateMedia({ media: "print" });
      expect(await redOfText()).toBeLessThan(60);
    }
  });

  test("with 1,000 students, little is drawn until asked for, and what repeats is stored once", async () => {
    const answer = shapes([area("Too big."), waiting], reference("01-shapes"));
    const large = (
      await written(resultsOf(Array.from({ length: 1000 }, (_, index) => student(`s${index}`, answer))))
    ).report;
    expect(readFileSync(large, "utf8").split("Heron")).toHaveLength(2);
    const page = await open(large);
    expect(await page.locator("*").count()).toBeLessThan(2000);
    await page.click(".show-all");
    expect([(await names(page)).length, await focused(page)]).toEqual([1000, "s100"]);
    await page.fill("input", "s999");
    expect(await names(page)).toEqual(["s999"]);
  });

  test("a class with nobody graded still has a report", async () => {
    const page = await open((await written(resultsOf([ungraded("kim", "The zip is damaged.")]))).report, {
      hash: "#student-7",
    });
    expect(await names(page)).toEqual(["kim"]);
    expect(await page.innerText("body")).not.toMatch(/NaN|undefined/);
  });

  test("what the grade command writes agrees with its results", async () => {
    const { out, results, byId } = await grade([
      join(ROOT, "examples", "class"),
      "--exercise",
      "shapes",
      "--jobs",
      "1",
    ]);
    const page = await open(join(out, "report.html"));
    expect((await texts(page, ".sum b")).map(Number)).toEqual(results.submissions.map(({ score }) => score));

    const { score, exercises } = byId["fay-example"];
    const hidden = exercises[0].checks.filter(
      (each) => each.hidden && each.status === "failed" && each.test?.code,
    );
    expect(hidden.length).toBeGreaterThan(0);
    const sent = await open(join(out, "feedback", "fay-example.html"));
    expect(await sent.textContent(".total b")).toBe(String(score));
    const text = await sent.textContent("html");
    for (const each of hidden)
      expect([text.includes(each.title), text.includes(each.test.code)]).toEqual([true, false]);
  });
});
