import { expect, test } from "vitest";
import { under } from "../support/files.js";
import { probeCourse } from "../support/probes.js";
import { gradeAnswers, lost } from "../support/run.js";

test("an answer has DisposableStack, cannot read what the tests keep for themselves, and answers for its own timers", async () => {
  const source = `import fs from "node:fs";
    export function dispose(log) {
      using stack = new DisposableStack();
      stack.defer(() => log.push("last"));
      stack.adopt("first", (name) => log.push(name));
    }
    export const peek = () => ["expected.txt", "rows.json"].filter((name) => fs.existsSync("tests/" + name));
    export const late = () => void setTimeout(() => { throw new Error("late"); }, 10);`;
  const bodies = {
    disposes: 'const log = []; answer.dispose(log); expect(log).toEqual(["first", "last"]);',
    peeks:
      'expect([answer.peek(), rows, fs.readFileSync("tests/expected.txt", "utf8")]).toEqual([[], [1], "2"]);',
    "sets the timer": "answer.late();",
    "runs when it fires": "await sleep(50);",
  };
  const course = probeCourse(bodies, {
    imports: 'import fs from "node:fs"; import rows from "./rows.json";',
    otherFiles: under("exercises/01-pets/tests", { "expected.txt": "2", "rows.json": "[1]" }),
  });
  const results = await gradeAnswers("01-pets", { source }, ["--course", course]);
  expect(lost(results.source)).toEqual(["sets the timer"]);
});
