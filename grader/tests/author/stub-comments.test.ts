import { expect, test } from "vitest";
import { PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { typegrade } from "../support/run.js";

test("verify refuses a stub whose comment wraps into a directive", async () => {
  const comment = ["// Do not hide errors with", "@ts-ignore or its like.\n"].join("\n// ");
  const course = petsCourse({ "src/index.ts": comment + PETS_EXERCISE["src/index.ts"] });
  const { code, stderr } = await typegrade(["verify", "--jobs", "1"], { cwd: course });
  expect({ code, stderr }).toEqual({
    code: 2,
    stderr: expect.stringMatching(/index\.ts:2.*switches the type/s),
  });
});
