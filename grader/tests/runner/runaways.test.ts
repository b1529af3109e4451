import { beforeAll, describe, expect, test } from "vitest";
import { byTitle, probeCourse } from "../support/probes.js";
import { gradeAnswers, lost } from "../support/run.js";

const lineOf = (source, text) => source.split("\n").findIndex((line) => line.includes(text)) + 1;

describe("a runaway in a function", () => {
  // Each is: its body, words from the reason, and the text of the line to show.
  const RUNAWAYS = {
    loop: ["for (;;) { // outer\n for (let i = 0; i < 9; i++) {} }", "still running", "// outer"],
    "loop that catches": [
      "while (true) try { JSON.parse('1'); } catch {}",
      "still running",
      "JSON.parse('1')",
    ],
    microtasks: ["for (;;) await null;", "still running", "await null"],
    "promise chain": [
      "const again = () => { Promise.resolve().then(again); }; again();",
      "still running",
      "again",
    ],
    regex: ["return /^(a+)+$/.test('a'.repeat(60) + '!');", "regular expression", "(a+)+"],
    "never settles": ["await new Promise(() => {});", "never happens", "new Promise(() => {})"],
    "never settles, with an interval": [
      "await new Promise(() => setInterval(() => {}, 20));",
      "never happens",
      "20",
    ],
    heap: ["const all = []; for (;;) all.push(new Array(1e6).fill(1.5));", "too much memory", "1.5"],
    buffers: ["const all = []; for (;;) all.push(Buffer.alloc(1e8));", "too much memory", "1e8"],
    disk: ["for (;;) fs.appendFileSync('a', 'x'.repeat(1e6));", "16 MB", "appendFileSync"],
    "sparse file": ["fs.writeFileSync('b', ''); fs.truncateSync('b', 1e10);", "16 MB", "truncateSync"],
    files: ["for (let i = 0; ; i++) fs.writeFileSync('f' + i, '');", "1000 files", "'f' + i"],
  };
  const names = Object.keys(RUNAWAYS);
  const source = `import fs from "node:fs";
    export const all = {\n${names.map((name) => `async "${name}"() { ${RUNAWAYS[name][0]} }`).join(",\n")} };
    export function fine() { fs.writeFileSync("fine", "1"); return 1; }
    export function flood() { for (let i = 0; i < 50_000; i++) console.log("x".repeat(1000)); return 2; }`;
  let result = {};

  beforeAll(async () => {
    const bodies = names.flatMap((name) => [
      [name, `await answer.all["${name}"]();`],
      [`after ${name}`, "await sleep(1); expect(answer.fine()).toBe(1);"],
    ]);
    const course = probeCourse(
      {
        ...Object.fromEntries(bodies),
        "50 MB of output": "expect(answer.flood()).toBe(2);",
        "50 MB of output, and wrong": "expect(answer.flood()).toBe(3);",
      },
      { timeLimit: 1 },
    );
    result = (await gradeAnswers("01-pets", { source }, ["--course", course])).source;
  });

  test.each(names)("%s: is named, with its line", (name) => {
    const [, reason, line] = RUNAWAYS[name];
    expect(byTitle(result)[name]).toMatchObject({
      message: expect.stringContaining(reason),
      location: { file: "src/index.ts", line: lineOf(source, line) },
    });
  });

  test("costs no other test, and output is cut short", () => {
    expect(lost(result)).toEqual([...names, "50 MB of output, and wrong"]);
    expect(byTitle(result)["50 MB of output, and wrong"].output.length).toBeLessThan(5000);
  });
});

describe("a runaway outside the tests", () => {
  const REST = "export function first() {}\nexport const ready = 1;";
  const ANSWERS = {
    atImport: `while (true) {}\n${REST}`,
    importTimer: `setTimeout(() => { while (true) {} }, 15);\n${REST}`,
    earlierTest:
      "export function first() { setTimeout(() => { while (true) {} }, 5); }\nexport const ready = 1;",
    neededTimer:
      "export const ready = new Promise(() => setTimeout(() => { while (true) {} }, 5));\nexport function first() {}",
    strays: `setTimeout(() => { throw new Error("late"); }, 5);
      Promise.reject(new Error("lost"));
      setTimeout(() => process.exit(0), 5);
      setInterval(() => {}, 1);
      export const ready = new Promise((resolve) => setTimeout(resolve, 3000, 1));
      export function first() {}`,
  };
  let results = {};

  beforeAll(async () => {
    const course = probeCourse(
      {
        first: "answer.first();",
        waits: "await sleep(50);",
        ready: "expect(await answer.ready).toBe(1);",
        "waits again": "await sleep(50);",
      },
      { timeLimit: 0.5 },
    );
    results = await gradeAnswers("01-pets", ANSWERS, ["--course", course]);
  });

  test("a loop at import is reported once", () => {
    expect(results.atImport.checks.map(({ status }) => status)).toEqual([
      "timeout",
      "skipped",
      "skipped",
      "skipped",
    ]);
    expect(results.atImport.checks[0]).toMatchObject({
      message: expect.stringContaining("loaded"),
      location: { line: 1 },
    });
  });

  test.each(["importTimer", "earlierTest"])("%s: fails no innocent test, and is noted", (name) => {
    expect(lost(results[name])).toEqual([]);
    expect(results[name].notices).toMatchObject([
      { message: expect.stringContaining("timer"), location: { line: 1 } },
    ]);
  });

  test("a looping timer costs the test that waits for it", () => {
    expect(lost(results.neededTimer)).toEqual(["ready"]);
    expect(byTitle(results.neededTimer).ready.message).toContain("still running");
  });

  test("errors that loading sets off cost one check between them, and each is noted", () => {
    expect(lost(results.strays)).toEqual(["first"]);
    expect(results.strays.checks[0]).toMatchObject({ detail: "Error: lost", location: { line: 2 } });
    expect(results.strays.notices.map(({ location }) => location.line).sort()).toEqual([1, 2, 3]);
  });
});
