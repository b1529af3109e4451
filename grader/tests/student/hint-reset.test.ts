import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { edited, ROOT, readFiles, under, writeFiles } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { typegrade } from "../support/run.js";

const STUB = PETS_EXERCISE["src/index.ts"];
const KEPT = { ".stubs/01-pets/src/index.ts.txt": STUB };
const INDEX = "exercises/01-pets/src/index.ts";
const PROGRESS = ".typegrade/progress.json";

describe("hint", () => {
  const hint = async (cwd) => (await typegrade(["hint"], { cwd })).stdout;

  test("it goes a step further each time, and starts again for another failure", async () => {
    const cwd = petsCourse({}, { ...KEPT, [PROGRESS]: '{ "formatVersion": 1, "exerc' });
    const first = await hint(cwd);
    expect(first).toContain("Hint 1 of 2: What can every pet do?");
    expect(first).not.toContain("List them.");
    expect(await hint(cwd)).toMatch(/Hint 2 of 2: List them.\nThat is the last hint/);

    writeFiles(cwd, { [INDEX]: edited(PETS, " implements IPet", "") });
    expect(await hint(cwd)).toMatch(/✗ Cat implements IPet[\s\S]*Hint 1 of 3: This check reads how/);
    writeFiles(cwd, { [INDEX]: `${PETS}class {` });
    expect(await hint(cwd)).toContain("Hint 1 of 3: Your code cannot run until");
    writeFiles(cwd, { [INDEX]: PETS });
    expect(await hint(cwd)).toContain("you need no hint");
    expect(readFiles(join(cwd, ".typegrade"))[".gitignore"]).toBe("*\n");
  });

  test("a misspelt name gets hints about names, and not the check's own", async () => {
    const cwd = petsCourse({ "src/index.ts": edited(PETS, "interface IPet", "interface IPett") }, KEPT);
    expect(await hint(cwd)).toMatch(
      /you have IPett[\s\S]*Hint 1 of 3: The checks find your work by its name/,
    );
  });

  test("a slip whose mend is shown needs no other hint", async () => {
    const cwd = petsCourse({ "src/index.ts": edited(PETS, "pet.speak()", "pet.Speak()") }, KEPT);
    expect(await hint(cwd)).toContain("Hint 1 of 1: Make the change that is shown above");
  });

  test("a later release's progress is left alone", async () => {
    const later = '{ "formatVersion": 2 }';
    const cwd = petsCourse({}, { ...KEPT, [PROGRESS]: later });
    expect(await hint(cwd)).toContain("Hint 1 of 2");
    expect(readFileSync(join(cwd, PROGRESS), "utf8")).toBe(later);
  });
});

describe("reset", () => {
  const reset = (cwd, name = "pets") => typegrade(["reset", name], { cwd });
  const source = (cwd) => readFiles(join(cwd, "exercises", "01-pets", "src"));

  test("each backup is named and kept, and a stub or a deleted folder needs none", async () => {
    const work = { "src/index.ts": PETS, "src/more/cat.ts": "// cat\r\n" };
    const cwd = petsCourse({ ...work, "src/notes.md": "mine", "exercise.ts": "broken (" }, KEPT);
    const backups = join(".typegrade", "backups", "01-pets");
    expect((await reset(cwd)).stdout).toContain(`kept in ${join(backups, "1")}`);
    expect(source(cwd)).toEqual({ "index.ts": STUB, "notes.md": "mine" });
    expect((await reset(cwd)).stdout).toContain("already");

    writeFiles(cwd, { [INDEX]: "second" });
    expect((await reset(cwd, "1")).stdout).toContain(join(backups, "2"));
    rmSync(join(cwd, "exercises", "01-pets", "src"), { recursive: true });
    await reset(cwd);
    expect(source(cwd)).toEqual({ "index.ts": STUB });
    expect(readFiles(join(cwd, backups))).toEqual({ ...under("1", work), "2/src/index.ts": "second" });
  });

  test.each([
    ["no copy of the stub", {}, "pets"],
    ["could not be backed up", { ...KEPT, ".typegrade": "a file in the way" }, "pets"],
    ["Did you mean pets?", KEPT, "01-pest"],
  ])("%s: the work stays", async (reason, files, name) => {
    const cwd = petsCourse({ "src/index.ts": PETS }, files);
    const { code, stderr } = await reset(cwd, name);
    expect(stderr).toContain(reason);
    expect(code).toBe(2);
    expect(source(cwd)).toEqual({ "index.ts": PETS });
  });

  test("with no name, it shows how to give one", async () => {
    const { code, stderr } = await typegrade(["reset"], { cwd: petsCourse({}, KEPT) });
    expect([code, stderr]).toEqual([2, expect.stringContaining("typegrade.js reset pets")]);
  });

  test("the copies in .stubs are this course's stubs", () => {
    const all = readFiles(join(ROOT, "exercises"));
    const isStub = (path) => /^[^/]+\/src\/.*\.ts$/.test(path) && `${path.split("/")[0]}/exercise.ts` in all;
    const stubs = Object.entries(all).flatMap(([path, text]) =>
      isStub(path) ? [[`${path}.txt`, text]] : [],
    );
    const kept = existsSync(join(ROOT, ".stubs")) ? readFiles(join(ROOT, ".stubs")) : {};
    expect(kept, "Run: node grader/bin/typegrade.js stubs").toEqual(Object.fromEntries(stubs));
  });
});
