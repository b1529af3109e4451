import { spawn } from "node:child_process";
import { chmodSync, copyFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { unzipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { seededRandom } from "../../src/testing.js";
import { tempFolder, under, writeFiles } from "../support/files.js";
import { CHILD, HEAD, INDEX, tillCourse } from "../support/own-tests-course.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import {
  ANSWERS,
  IS_WINDOWS,
  OWN_RUBRIC,
  PATH,
  programs,
  readJson,
  succeeding,
  sum,
  WORK,
  warm,
} from "../support/platforms.js";
import { BIN, run, typegrade } from "../support/run.js";

const course = petsCourse();
const HIDDEN_VALUE = seededRandom("cats").word();

const bundle = (platform, out, ...args) =>
  typegrade(["bundle", platform, "--course", course, "--out", out, ...args]);

describe.skipIf(IS_WINDOWS)("Gradescope", () => {
  const zip = join(tempFolder(), "autograder.zip");
  const home = tempFolder({ "submission_metadata.json": "{}", "results/stdout": "" });
  beforeAll(async () => {
    await succeeding(bundle("gradescope", zip));
    writeFiles(home, under("source", unzipSync(readFileSync(zip))));
    copyFileSync(join(home, "source/run_autograder"), join(home, "run_autograder"));
    chmodSync(join(home, "run_autograder"), 0o755);
    warm(join(home, "source"));
    await succeeding(run("bash", [join(home, "source/setup.sh")], { cwd: "/", env: { PATH } }));
  });

  async function submit(files) {
    rmSync(join(home, "submission"), { recursive: true, force: true });
    writeFiles(home, under("submission", files));
    const outcome = await run(join(home, "run_autograder"), [], {
      cwd: home,
      env: { PATH: programs({ node: "exit 2" }) },
    });
    const file = join(home, "results/results.json");
    return { ...outcome, results: existsSync(file) ? readJson(file) : undefined };
  }

  test.each(Object.entries(ANSWERS))(
    "run_autograder reports a %s answer",
    async (name, { text, open, all }) => {
      const { results, stdout } = await succeeding(submit({ [WORK]: text, ...OWN_RUBRIC }));
      const shown = (visibility) => results.tests.filter((each) => each.visibility === visibility);

      expect([results.score, sum(results.tests, "score"), sum(results.tests, "max_score")]).toEqual([
        all,
        all,
        100,
      ]);
      expect([sum(shown("visible"), "score"), sum(shown("after_published"), "max_score")]).toEqual([
        open,
        35,
      ]);
      for (const each of results.tests) expect(each.status).toBe(each.score > 0 ? "passed" : "failed");
      expect(results.output).toContain(`01-pets: ${open}/65`);
      expect(results).toMatchObject({ output_format: "text", stdout_visibility: "hidden" });
      expect(JSON.stringify(results)).not.toContain(HIDDEN_VALUE);
      expect(stdout.includes(HIDDEN_VALUE)).toBe(name === "half-right");
    },
  );

  test.each([
    ["a loose file among folders", { "kim/index.ts": PETS, "lee/a.md": "" }, 100, /marked as src\/index.ts/],
    ["no work", { "essay.pdf": "%PDF" }, 0, /^No work could be marked/],
    ["two sets of answers", { [`old/${WORK}`]: PETS, [`new/${WORK}`]: `${PETS}\n//` }, 0, /more than one/],
  ])("an upload with %s gets a valid result", async (_name, files, score, output) => {
    const { results } = await succeeding(submit(files));
    expect(results.score).toBe(score);
    expect(results.tests).toHaveLength(12);
    expect(results.output).toMatch(output);
  });

  test("a fault in the course leaves no results.json, which Gradescope shows as its own failure", async () => {
    writeFiles(home, {
      "source/exercises/01-pets/exercise.ts": "export default (",
      "results/results.json": "{}",
    });
    const { code, results } = await submit({ [WORK]: PETS });
    writeFiles(home, { "source/exercises/01-pets/exercise.ts": PETS_EXERCISE["exercise.ts"] });
    expect([code, results]).toEqual([2, undefined]);
  });

  test("bundle overwrites no file but its own earlier zip", async () => {
    const other = join(tempFolder({ "marks.zip": "PK, and a term's marks" }), "marks.zip");
    expect((await bundle("gradescope", other)).code).toBe(2);
    expect(readFileSync(other, "utf8")).toContain("marks");

    await succeeding(bundle("gradescope", zip, "--no-hidden"));
    expect(Object.keys(unzipSync(readFileSync(zip))).filter((path) => path.includes("hidden/"))).toEqual([]);
  });
});

test.runIf(existsSync(`/proc/self/task/${process.pid}/children`))(
  "one test process runs at a time, since two at their memory limit would not fit in 768 MB",
  async () => {
    const work = { "index.ts": INDEX, "till.test.ts": HEAD + CHILD };
    const cwd = tempFolder(under("submission/01-till/src", work));
    const args = [BIN, "autograde", "--platform", "gradescope", "--course", tillCourse()];
    const child = spawn(process.execPath, args, { cwd, stdio: "ignore" });
    const counts = [];
    while (child.exitCode === null && child.signalCode === null) {
      const children = readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, "utf8");
      counts.push(children.split(" ").filter(Boolean).length);
      await setTimeout(10);
    }
    expect(Math.max(...counts)).toBe(1);
    const { tests } = readJson(cwd, "results/results.json");
    expect(tests.map(({ status }) => status)).toEqual(["passed", "passed", "failed"]);
  },
);
