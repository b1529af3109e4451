import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { readFiles, tempFolder, writeFiles } from "../support/files.js";
import { marked, merged, sheet, smallClass, totals } from "../support/made-up-class.js";
import { openReview, startReview } from "../support/reviewing.js";

async function reviewed(files = {}, results = smallClass(), args = []) {
  const out = tempFolder(files);
  await merged(results, out, args);
  const review = await startReview(out);
  const rows = () =>
    sheet(out, "decisions.csv").map((row) =>
      Object.fromEntries(Object.entries(row).filter(([, cell]) => cell)),
    );
  return { out, review, rows, page: await openReview(review) };
}

describeInBrowser("review", () => {
  test("the keyboard alone works through the queue, until nothing needs attention", async () => {
    const late = smallClass({
      alee: marked("alee", { identity: { login: "alee", handedInAt: "2026-03-02T09:00:00Z" } }),
    });
    const policy = ["--due", "2026-03-01T23:59Z", "--late-penalty", "10"];
    const { out, page, rows } = await reviewed({}, late, policy);
    const { keyboard } = page;

    await page.goBy("q", "Not graded");
    await keyboard.type("s55");
    await page.saving(() => keyboard.press("Enter"));
    expect(rows()).toEqual([{ Student: "fzoe", Set: "55" }]);
    expect([await page.mark(), await page.textContent(".rail .done")]).toEqual(["55", "Flo Zoë"]);

    await page.goBy("x", "Matches nobody");
    expect(await page.textContent(".middle .source")).toContain('"mystery"');
    await keyboard.type("wEd");
    await page.saving(() => keyboard.press("Enter"));
    expect(rows()[1]).toEqual({ Student: "evale", Submission: "mystery" });

    await page.waitForSelector(".doubt h2:has-text('No time')");
    while ((await page.textContent(".doubt h2")).startsWith("No time")) {
      const before = await page.textContent(".doubt p");
      await page.saving(() => keyboard.press("x"));
      await expect.poll(() => page.textContent(".doubt p"), { timeout: 60_000 }).not.toBe(before);
    }
    expect([await page.textContent(".doubt h2"), await page.mark()]).toEqual(["Handed in late", "90"]);
    await keyboard.press("e");
    await page.fill(":focus", "2026-03-02T12:00");
    await page.saving(() => keyboard.press("Enter"));
    await page.waitForSelector("#attention .all-well");
    expect(await page.textContent(".class-mean")).toBe("Mean 83%");

    await page.filesWritten();
    expect(totals(out)).toMatchObject({ "Ann Lee": "100", "Ed Vale": "100", "Flo Zoë": "55" });
    const written = readFiles(out);
    expect((await merged(late, out, policy)).said).toContain("Nothing needs your attention");
    for (const name of ["results.json", "report.html", "gradebook.csv"])
      expect(readFiles(out)[name]).toBe(written[name]);
  });

  test("a group, one member, a line, a decision used again, a dropped check and undo", async () => {
    const { out, page, rows } = await reviewed();
    await page.goBy("g", "area");
    expect(await page.locator(".rail bdi").allTextContents()).toEqual(["Bob Moss", "Cy Park and Di Roe"]);
    await page.keyboard.type("a5");
    await page.keyboard.press("Tab");
    await page.keyboard.type("Nearly");
    await page.saving(() => page.keyboard.press("Control+Enter"));
    const given = { Exercise: "shapes", Check: "behaviour/area", Add: "5", Comment: "Nearly" };
    expect(rows()).toEqual([
      { Student: "bmoss", ...given },
      { Student: "Owls", ...given },
    ]);
    expect(await page.locator(".rail small").allTextContents()).toEqual(["85 / 100", "85 / 100"]);
    await page.saving(() => page.keyboard.press("u"));
    await page.uncheck(".rail input >> nth=0");
    await page.fill("[name=Add]", "5");
    await page.fill("[name=Comment]", "Nearly");
    await page.saving(() => page.click("[data-form=decide] .primary"));
    expect(rows()).toEqual([{ Student: "Owls", ...given }]);
    await page.saving(() => page.keyboard.press("1"));
    expect(await page.mark()).toBe("85");
    await page.saving(() => page.keyboard.press("1"));
    expect(await page.mark()).toBe("80");

    const odd = '=1+1 <img src=x onerror=alert(1)>, "ü"';
    await page.click(".middle .source > .line >> nth=2");
    await page.keyboard.type(odd);
    await page.keyboard.press("Alt+ArrowUp");
    await page.saving(() => page.click("[data-form=line] .primary"));
    expect(rows()[1]).toEqual({
      Student: "bmoss",
      Exercise: "shapes",
      Comment: `'${odd}`,
      File: "src/index.ts",
      Line: "2",
    });
    expect(await page.textContent(".source .comment p")).toBe(odd);

    await page.goBy("j", "Cy Park");
    await page.selectOption("[name=who]", { label: "Only Di Roe" });
    for (const mark of ["3", "2"]) {
      await page.fill("[name=Set]", mark);
      await page.saving(() => page.press("[name=Set]", "Enter"));
    }
    expect(rows().slice(2)).toEqual([
      { Student: "droe", Exercise: "shapes", Check: "behaviour/area", Set: "2" },
    ]);
    await page.fill("[name=Set]", "21");
    await page.press("[name=Set]", "Enter");
    await page.waitForSelector(".refusal:has-text('Not saved. Set is 21')");
    expect([rows().length, await page.inputValue("[name=Set]")]).toEqual([3, "21"]);

    await page.saving(() => page.click("[data-action=drop]"));
    expect(await page.textContent(".panel-mark .mark")).toBe("80 / 80");
    await page.saving(() => page.click("[data-action=undo]"));
    await page.filesWritten();
    expect(totals(out)).toMatchObject({ "Bob Moss": "80", "Cy Park": "85", "Di Roe": "87" });
    expect(readFiles(out)["feedback/bmoss.html"]).toContain("=1+1 &lt;img");

    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test("nothing is lost to a spreadsheet, or to another run of the grader", async () => {
    const before = "Lab 1\r\nMy notes;STUDENT;Add\r\nmine;alee;-1,5\r\n";
    const { out, page, review } = await reviewed({ "decisions.csv": before });
    const file = () => readFileSync(join(out, "decisions.csv"), "utf8");
    await page.openStudent("Bob Moss");
    await page.keyboard.type("cHalf typed");

    const edited = `${before};bmoss;1\r\n`;
    writeFiles(out, { "decisions.csv": edited });
    await page.waitForSelector(".panel-mark b:text-is('81')");
    await page.keyboard.type(" and finished");
    await page.fill("[name=Add]", "2.5");
    await page.saving(() => page.press("[name=Add]", "Enter"));
    expect(file()).toBe(
      "\ufeffLab 1;;;\r\nMy notes;STUDENT;Add;Comment\r\nmine;alee;-1,5;\r\n;bmoss;1;\r\n;bmoss;2,5;Half typed and finished\r\n",
    );

    // The spreadsheet saves the copy that it opened earlier.
    writeFiles(out, { "decisions.csv": `${edited};Owls;3\r\n` });
    await page.saving(() => page.click("[data-action=restore]"));
    expect(file()).toMatch(/Owls;3.*Half typed/s);
    const whole = file();
    writeFiles(out, { "decisions.csv": 'Student,Comment\nalee,"open' });
    await page.waitForSelector(".trouble:has-text('never closed')");
    await page.click("[data-action=give-points]");
    await page.waitForSelector(".refusal:has-text('Not saved')");
    expect(file()).toContain('"open');
    writeFiles(out, { "decisions.csv": whole });
    await page.filesWritten();

    await Promise.all([
      page.waitForEvent("load"),
      merged(smallClass({ bmoss: marked("bmoss", { text: "again" }) }), out),
    ]);
    await page.waitForSelector(".kind:has-text('changed since')");
    await page.close();
    expect(await review.stop()).toBe(0);
    expect(totals(out)).toMatchObject({ "Ann Lee": "98.5", "Bob Moss": "100", "Di Roe": "83" });
  });
});
