import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ROOT, tempFolder, under } from "../support/files.js";
import { PROGRAMS } from "../support/programs.js";
import { grade, run } from "../support/run.js";

// Small programs go through stock vitest and through the grader, and must get the same verdict from both.

const HEAD = `import { afterAll, afterEach, assert, beforeAll, beforeEach, describe, expect, expectTypeOf, it, test, vi } from "vitest";\n`;

/** Stock vitest passes these. The grader names what it refuses, at the line; docs/test-frameworks.md lists them. */
const REFUSED = {
  "array-proto": "changes Array.prototype",
  "bigint-tojson": "changes BigInt.prototype",
  "regexp-dollar1": "uses RegExp.$1",
  "eval-local": "eval sees only globals",
  "async-hooks": 'uses "node:async_hooks"',
};
const folderOf = (id) => `p-${id}`;

function exerciseFiles({ src, files = {}, test: body, testFiles = {}, bare, tsconfig = {}, title = "t" }) {
  return {
    ...under("src", { "index.ts": src, ...files }),
    ...under("tests", {
      "a.test.ts": `${bare ? "" : HEAD}import * as m from "../src/index";\n${body}`,
      ...testFiles,
    }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { target: "ES2022", ...tsconfig } }),
    "exercise.ts": `import { theTests } from "typegrade";
      export default { title: "Program", compilerOptions: ${JSON.stringify(tsconfig)}, behaviour: [theTests(${JSON.stringify(title)})] };`,
  };
}

/** Writes for each file whether it passed. An error that no test was waiting for fails the file that caused it. */
const REPORTER = `export default class {
  onTestRunEnd(modules, errors) {
    const isClean = (module) => module.state() === "passed" && !errors.some((error) => error.VITEST_TEST_PATH === module.moduleId);
    console.log("VERDICTS" + JSON.stringify(modules.map((module) => [module.moduleId, isClean(module)])));
  }
}`;

let stock = {};
let ours = {};

beforeAll(async () => {
  const filesOf = (place) =>
    Object.assign(
      {},
      ...PROGRAMS.map((each, index) => under(`${place(index)}/${folderOf(each.id)}`, exerciseFiles(each))),
    );
  const course = tempFolder({ ...filesOf(() => "exercises"), "reporter.mjs": REPORTER });
  // One submission may not hold so many folders.
  const { results } = await grade([
    tempFolder(filesOf((index) => `s${index % 4}`)),
    "--course",
    course,
    "--jobs",
    "1",
  ]);
  const handedIn = results.submissions.flatMap(({ exercises }) =>
    exercises.filter(({ sources }) => sources["src/index.ts"]),
  );
  ours = Object.fromEntries(handedIn.map(({ folder, checks }) => [folder, checks[0]]));

  symlinkSync(join(ROOT, "node_modules"), join(course, "node_modules"), "junction");
  const vitest = join(ROOT, "node_modules", "vitest", "vitest.mjs");
  const flags = [
    "--globals",
    "--pool=threads",
    "--no-cache",
    "--testTimeout=60000",
    "--reporter=./reporter.mjs",
  ];
  const { stdout } = await run(process.execPath, [vitest, "run", ...flags], {
    cwd: course,
    env: { TZ: "UTC" },
  });
  const verdicts = JSON.parse(/VERDICTS(.*)/.exec(stdout)[1]);
  stock = Object.fromEntries(
    verdicts.map(([path, passed]) => [relative(course, path).split(/[\\/]/)[1], passed]),
  );
});

test.each(PROGRAMS.filter(({ id }) => !REFUSED[id]).map(({ id }) => id))(
  "%s gets stock vitest's verdict",
  (id) => {
    const check = ours[folderOf(id)];
    expect(check.status === "passed", JSON.stringify(check, null, 1)).toBe(stock[folderOf(id)]);
    expect(JSON.stringify(check)).not.toContain("__typegrade");
  },
);

test.each(Object.entries(REFUSED))("%s is refused by name, with its line", (id, words) => {
  expect([stock[folderOf(id)], ours[folderOf(id)]]).toMatchObject([
    true,
    { message: expect.stringContaining(words), location: { file: "src/index.ts" } },
  ]);
});

test("both verdicts are well represented", () => {
  const passes = Object.values(stock).filter(Boolean).length;
  expect(Math.min(passes, PROGRAMS.length - passes)).toBeGreaterThan(15);
});
