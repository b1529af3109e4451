import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { reference, writeFiles } from "../support/files.js";
import { commitAll, installed, sourceCopy } from "../support/installing.js";
import { IS_WINDOWS, readJson } from "../support/platforms.js";

// The dearest test: npm installs the development packages and builds the grader from nothing.

describe.skipIf(IS_WINDOWS)("the installed package", () => {
  test("from a git address, marks against the course that ships, and writes a handout and a site", async () => {
    const repository = await sourceCopy();
    await commitAll(repository);
    const { cwd, typegrade } = await installed(`git+${pathToFileURL(repository)}`);
    writeFiles(cwd, { "kim-example/exercises/01-shapes/src/index.ts": reference("01-shapes") });

    await typegrade("grade", "kim-example");
    const [{ score, exercises }] = readJson(cwd, "results/results.json").submissions;
    expect(score).toBe(100);
    expect(exercises.map(({ id }) => id)).toContain("logging-levels");
    await typegrade("handout", "template", "--exercise", "shapes");
    expect(existsSync(join(cwd, "template/pnpm-lock.yaml"))).toBe(true);
    await typegrade("site", "site", "--exercise", "shapes");
    expect(existsSync(join(cwd, "site/grader/engine.js"))).toBe(true);
  });
});
