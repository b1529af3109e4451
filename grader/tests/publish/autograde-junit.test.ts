import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { edited, tempFolder } from "../support/files.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import {
  ANSWERS,
  copyOf,
  IS_WINDOWS,
  OWN_RUBRIC,
  PATH,
  succeeding,
  sum,
  WORK,
  warm,
} from "../support/platforms.js";
import { run, typegrade } from "../support/run.js";

// Node has no XML parser, and Python's is strict.
const READER = `import json, sys, xml.etree.ElementTree as xml
root = xml.parse(sys.argv[1]).getroot()
print(json.dumps({**root.attrib, "cases": [{
  **case.attrib,
  **{each.get("name"): int(each.get("value")) for each in case.iter("property")},
  **{each.tag: each.text for each in case if each.tag != "properties"},
} for case in root.iter("testcase")]}))`;

describe.skipIf(IS_WINDOWS)("the handout's GitLab job", () => {
  const handout = tempFolder();
  beforeAll(async () => {
    await succeeding(typegrade(["handout", handout, "--course", petsCourse(), "--ci", "gitlab"]));
    warm(handout);
  });

  async function onGitLab(text, otherFiles = {}) {
    const cwd = copyOf(handout, { [WORK]: text, ...otherFiles });
    const { script, artifacts } = parse(readFileSync(join(cwd, ".gitlab-ci.yml"), "utf8")).autograde;
    const outcome = await run("bash", ["-ec", script.join("\n")], { cwd, env: { PATH, GITLAB_CI: "true" } });
    const { stdout } = await succeeding(run("python3", ["-c", READER, join(cwd, artifacts.reports.junit)]));
    return { ...outcome, report: JSON.parse(stdout) };
  }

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

  test("reports a broken rubric as an error, with no points", async () => {
    const { code, report } = await onGitLab(PETS, { "exercises/01-pets/exercise.ts": "export default (" });
    expect(code).toBe(2);
    expect(report.cases).toEqual([
      {
        classname: "typegrade",
        name: "Not marked",
        error: expect.stringMatching(/changed: exercises\/01-pets\/exercise.ts.*reset --tests/s),
      },
    ]);
  });
});

test("away from any platform, autograde lists the ones that it knows", async () => {
  const env = { JENKINS_URL: "", TF_BUILD: "" };
  const { code, stderr } = await typegrade(["autograde"], { cwd: tempFolder(), env });
  expect(code).toBe(2);
  expect(stderr).toContain("--platform one of classroom50, github-classroom, junit or gradescope");
});

test("a student's files can neither pass for Gradescope nor supply the rubric of a grader elsewhere", async () => {
  const likeGradescope = { "submission/a.txt": "", "submission_metadata.json": "{}" };
  const cwd = tempFolder({ ...likeGradescope, ...OWN_RUBRIC });
  const { stdout, stderr } = await typegrade(["autograde", "--exercise", "shapes"], {
    cwd,
    env: { CI: "1" },
  });
  expect(stderr).toContain("the course that ships is used");
  expect(stdout).toContain("The JUnit report is");
});

test("an --out that cannot be written is refused before marking", async () => {
  const cwd = tempFolder({ taken: "Mine" });
  const { code, stderr } = await typegrade(["autograde", "--platform", "junit", "--out", "taken"], { cwd });
  expect(code).toBe(2);
  expect(stderr).toContain("Give --out a folder that you can write to.");
});
