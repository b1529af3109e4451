import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { edited, tempFolder, under, writeFiles } from "../support/files.js";
import { PETS_ENTRY, zipOf } from "../support/handed-in.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { grade, typegrade } from "../support/run.js";

const STUB = PETS_EXERCISE["src/index.ts"];
const FLAWED = edited(PETS, "meow", "purr");
const kept = { ".stubs/01-pets/src/index.ts.txt": STUB };
const teachersCourse = petsCourse();

/** What the student's own copy of the course holds, and where the answer that counts lies. */
const REPOSITORIES = {
  "a spare stub, a worse backup and a copied folder": [
    {
      ...kept,
      [PETS_ENTRY]: PETS,
      "original/01-pets/src/index.ts": STUB,
      "backup.zip": zipOf({ [PETS_ENTRY]: FLAWED }),
      "01-pets/src/index.ts": FLAWED,
    },
    PETS,
  ],
  "a better backup, and no kept stubs": [{ [PETS_ENTRY]: FLAWED, [`old/${PETS_ENTRY}`]: PETS }, FLAWED],
  "the work in a clone inside it": [{ ...kept, ...under("lab-1", { [PETS_ENTRY]: PETS }) }, PETS],
};

test.each(Object.entries(REPOSITORIES))(
  "test, autograde and grade agree, with %s",
  async (_name, [files, answer]) => {
    const cwd = petsCourse({}, files);
    const out = tempFolder();
    const [home, , desk] = await Promise.all([
      typegrade(["test", "pets"], { cwd }),
      typegrade(["autograde", "--platform", "gradescope", "--out", out, "--course", cwd, cwd], { cwd }),
      grade([cwd, "--course", teachersCourse, "--jobs", "1"]),
    ]);
    const [{ score, exercises }] = desk.results.submissions;
    expect(exercises[0].sources).toEqual({ "src/index.ts": answer });
    expect(home.stdout).toContain(`${score}/100`);
    expect(JSON.parse(readFileSync(join(out, "results.json"), "utf8")).score).toBe(score);
  },
);

test("at home, a copy that is marked and copies that differ are both told of", async () => {
  const cwd = petsCourse({}, { ...kept, [`one/${PETS_ENTRY}`]: PETS });
  rmSync(join(cwd, "exercises/01-pets/src"), { recursive: true });
  const said = async () => (await typegrade(["test", "pets"], { cwd })).stdout.replace(/\s+/g, " ");
  expect(await said()).toContain("the copy in one/exercises/01-pets/src was marked");
  writeFiles(cwd, { [`two/${PETS_ENTRY}`]: FLAWED });
  expect(await said()).toMatch(/more than one candidate.* one\/exercises\/01-pets\/src and two\//);
});
