import { petsCourse } from "./pets-course.js";

/** A course with one exercise, 01-pets, whose behaviour checks are these tests: bodies by their titles. */
export function probeCourse(bodies, { timeLimit = 2, imports = "", otherFiles = {} } = {}) {
  return petsCourse(
    {
      ...probeExercise(bodies, { timeLimit, imports }),
      "tests/types.test-d.ts": undefined,
      "hidden/types.test-d.ts": undefined,
      "hidden/behaviour.test.ts": undefined,
    },
    otherFiles,
  );
}

/** The bodies have `expect`, `vi`, `sleep` and the student's exports as `answer`. */
export function probeExercise(bodies, { timeLimit = 2, imports = "" } = {}) {
  const tests = Object.entries(bodies).map(
    ([title, body]) => `test(${JSON.stringify(title)}, async () => { ${body} });`,
  );
  return {
    "README.md": "# Probes\n",
    "src/index.ts": "export {};\n",
    "exercise.ts": `import { theTests } from "typegrade";
      export default { title: "Probes", timeLimit: ${timeLimit}, behaviour: ${JSON.stringify(Object.keys(bodies))}.map((title) => theTests(title)) };`,
    "tests/behaviour.test.ts": [
      'import { expect, test, vi } from "vitest";',
      'import * as answer from "../src/index";',
      "const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));",
      imports,
      ...tests,
    ].join("\n"),
  };
}

export function byTitle({ checks }) {
  return Object.fromEntries(checks.map((check) => [check.title, check]));
}
