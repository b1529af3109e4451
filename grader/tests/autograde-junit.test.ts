import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { edited, tempFolder } from "./support/files.js";
import { PETS, petsCourse } from "./support/pets-course.js";
import { ANSWERS, IS_WINDOWS, succeeding, sum, WORK } from "./support/platforms.js";
import { run, typegrade } from "./support/run.js";

const course = petsCourse();

// Node has no XML parser, and Python's is strict.
const READER = `import json, sys, xml.etree.ElementTree as xml
root = xml.parse(sys.argv[1]).getroot()
print(json.dumps({**root.attrib, "cases": [{
  **case.attrib,
  **{each.get("name"): int(each.get("value")) for each in case.iter("property")},
  **{each.tag: each.text for each in case if each.tag != "properties"},
} for case in root.iter("testcase")]}))`;

async function onGitLab(text, args = ["--course", course]) {
  const cwd = tempFolder({ [WORK]: text });
  const outcome = await typegrade(["autograde", ...args], { cwd, env: { GITLAB_CI: "true" } });
  const { stdout } = await succeeding(run("python3", ["-c", READER, join(cwd, "typegrade-junit.xml")]));
  return { ...outcome, report: JSON.parse(stdout) };
}

describe.skipIf(IS_WINDOWS)("JUnit", () => {
  test.each(Object.entries(ANSWERS))(
    "reports the public checks of a %s answer",
    async (_name, { text, open }) => {
      const { report } = await succeeding(onGitLab(text));
      const failures = report.cases.filter(({ failure }) => failure);
      expect(report).toMatchObject({ tests: "9", failures: String(failures.length), errors: "0" });
      expect([sum(report.cases, "score"), sum(failures, "maxScore")]).toEqual([open, 65 - open]);
      expect(new Set(report.cases.map(({ name }) => name)).size).toBe(9);
    },
  );

  test("keeps a student's text as text", async () => {
    const thrown = 'throw new Error("]]></failure><a b=\\"&amp; \\u0000\\u001b[31m\\ud800\\uffff 🐈");';
    const { report } = await onGitLab(edited(PETS, "return `", `${thrown} return \``));
    const { failure } = report.cases.find(({ name }) => name === "pets: a cat speaks");
    expect(failure).toContain(']]></failure><a b="&amp;');
    expect(failure).toContain("🐈");
  });

  test("reports a fault in the course as an error, with no points", async () => {
    const { code, report } = await onGitLab(PETS, [
      "--course",
      petsCourse({ "exercise.ts": "export default (" }),
    ]);
    expect(code).toBe(2);
    expect(report.cases).toEqual([
      {
        classname: "typegrade",
        name: "Not marked",
        error: expect.stringContaining("The course has a mistake"),
      },
    ]);
  });
});

test("away from any platform, autograde lists the ones that it knows", async () => {
  const env = { JENKINS_URL: "", TF_BUILD: "" };
  const { code, stderr } = await typegrade(["autograde"], { cwd: tempFolder(), env });
  expect(code).toBe(2);
  expect(stderr).toContain("--platform one of classroom50, github-classroom, gradescope or junit");
});
