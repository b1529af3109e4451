import { cpSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { edited, ROOT, readFiles, reference, tempFolder, writeFiles } from "../support/files.js";
import { commitAll, installed, sourceCopy } from "../support/installing.js";
import {
  git,
  IS_WINDOWS,
  pnpm,
  readJson,
  runClassroom50,
  runWorkflow,
  succeeding,
} from "../support/platforms.js";
import { run } from "../support/run.js";

const CHOSEN = ["--exercise", "shapes", "--exercise", "storage-di"];

describe.skipIf(IS_WINDOWS)("the installed package", () => {
  test("from a tarball, goes the whole way with the same public verdicts at each step", async () => {
    // Packing builds again unless told not to, which would pull the grader from under the other tests.
    const tarball = join(tempFolder(), "typegrade.tgz");
    const source = await sourceCopy();
    cpSync(join(ROOT, "grader/dist"), join(source, "grader/dist"), {
      recursive: true,
      filter: (path) => basename(path) !== "cache",
    });
    await succeeding(pnpm(source, "--config.ignore-scripts=true", "pack", "--out", tarball));
    const teacher = await installed(tarball);

    // The template goes through git, with settings that would drop or change a careless one's files.
    const template = join(teacher.cwd, "template");
    await teacher.typegrade("handout", "template", ...CHOSEN);
    const excludes = join(tempFolder({ excludes: "dist/\nbin/\n" }), "excludes");
    await commitAll(template, "-c", `core.excludesFile=${excludes}`, "-c", "core.autocrlf=true");
    const kim = join(tempFolder(), "kim-example");
    await git(dirname(kim), "-c", "core.autocrlf=true", "clone", "--quiet", template, kim);
    expect(readFiles(join(kim, "grader"))).toEqual(readFiles(join(template, "grader")));

    const first = await pnpm(kim, "test");
    expect(first.stdout).toContain("Read the lesson in exercises/01-shapes/README.md");
    expect(first.stdout + first.stderr).not.toContain("ELIFECYCLE");
    expect(first.code).toBe(1);
    // pnpm would have rewritten a lockfile that did not fit.
    expect((await git(kim, "status", "--porcelain")).stdout).toBe("");
    // A zip follows links, and one that led back to the top would never end.
    const links = (await succeeding(run("find", [kim, "-type", "l"]))).stdout.trim().split("\n");
    const linkedFolders = links
      .map((link) => realpathSync(link))
      .filter((path) => statSync(path).isDirectory());
    expect(linkedFolders).toEqual([join(kim, "grader")]);

    const shapes = edited(
      edited(reference("01-shapes"), "Math.PI", "3"),
      "Triangle implements IShape",
      "Triangle",
    );
    writeFiles(kim, {
      "exercises/01-shapes/src/index.ts": shapes.replaceAll("\n", "\r\n"),
      "exercises/04-storage-di/src/index.ts": reference("04-storage-di"),
      "exercises/04-storage-di/tests/random.test.ts": `import { seededRandom } from "typegrade/testing";
        import { expect, test } from "vitest";
        test("draws", () => expect(seededRandom("a").word(3)).toHaveLength(3));`,
    });
    const storage = join(kim, "exercises/04-storage-di");
    expect((await succeeding(pnpm(storage, "test:behaviour"))).stdout).toContain("2 passed (2)");
    await succeeding(pnpm(storage, "test:types"));
    await git(kim, "clean", "--force", "--quiet");

    const atHome = await pnpm(kim, "test");
    const { runners } = await runWorkflow(kim);
    await teacher.typegrade("bundle", "classroom50", ...CHOSEN);
    const { result } = await runClassroom50(join(teacher.cwd, "typegrade-classroom50"), kim);
    await teacher.typegrade("grade", kim, ...CHOSEN);

    const [marks] = readJson(teacher.cwd, "results/results.json").submissions;
    const open = marks.exercises.map(({ id, folder, checks }) => ({
      id,
      folder,
      checks: checks.filter(({ hidden }) => !hidden),
    }));
    const verdicts = Object.fromEntries(
      open.flatMap(({ id, checks }) =>
        checks.map(({ title, status }) => [`${id}: ${title}`, status === "passed"]),
      ),
    );
    const lost = Object.keys(verdicts).filter((name) => !verdicts[name]);
    expect(lost).toEqual([
      "shapes: Triangle implements IShape",
      "shapes: Circle works out its area and perimeter",
    ]);
    expect(marks.exercises[1].score).toBe(100);

    expect(
      [...atHome.stdout.matchAll(/^✗ (.*?)(?: {2}|$)/gm)].map(([, title]) => `shapes: ${title}`),
    ).toEqual(lost);
    expect(atHome.stdout).toMatch(/✓ 04-storage-di/);
    const reported = runners.flatMap(({ tests }) =>
      tests.map(({ name, status }) => [name, status === "pass"]),
    );
    expect(Object.fromEntries(reported)).toEqual(verdicts);
    expect(Object.fromEntries(result.tests.map((each) => [each["test-name"], each.passed]))).toEqual(
      verdicts,
    );

    await succeeding(pnpm(storage, "reset", "shapes"));
    const stub = "exercises/01-shapes/src/index.ts";
    expect(readFileSync(join(kim, stub), "utf8")).toBe(readFileSync(join(ROOT, stub), "utf8"));
  });
});
