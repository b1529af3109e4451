import { expect, test } from "vitest";
import { edited } from "./support/files.js";
import { PETS, petsCourse } from "./support/pets-course.js";
import { typegrade } from "./support/run.js";

test("the course that ships is sound", async () => {
  const { code, stdout, stderr } = await typegrade(["verify"]);
  expect(stdout + stderr).not.toContain("✗");
  expect(stdout).toContain("✓ 05-logging-levels");
  expect(code).toBe(0);
});

test("each kind of unsound case is named", async () => {
  const mistake = `export default { about: "woof", edits: [{ replace: "meow", with: "woof" }], fails: ["a cat speaks", "No type errors"] };`;
  const course = petsCourse(
    {
      "src/index.ts":
        'export interface IPet {}\nexport class Cat {}\nexport function chorus() { return ""; }',
    },
    {
      "solutions/01-pets/alternatives/shy/src/index.ts": edited(PETS, " implements IPet", ""),
      "solutions/01-pets/mistakes/woof.ts": mistake,
    },
  );
  const { code, stdout } = await typegrade(["verify", "--jobs", "1"], { cwd: course });
  expect(stdout).toMatch(/stub must get 0[\s\S]*a chorus of none is silent/);
  expect(stdout).toMatch(/alternatives\/shy must get full marks[\s\S]*Cat implements IPet/);
  expect(stdout).toMatch(/woof.ts also loses these.*\n +"other cats"/);
  expect(stdout).toMatch(/woof.ts passes these.*\n +"No type errors"/);
  expect(code).toBe(1);
});
