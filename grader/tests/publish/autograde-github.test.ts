import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createLinter } from "actionlint";
import { beforeAll, describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { reporterOutputs } from "../../src/publish/autograde/reporter-outputs.js";
import { seededRandom } from "../../src/testing.js";
import { edited, ROOT, tempFolder } from "../support/files.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import {
  ANSWERS,
  copyOf,
  decoded,
  IS_WINDOWS,
  reporterTotals,
  runStep,
  runWorkflow,
  succeeding,
  sum,
  WORK,
  warm,
  withValues,
} from "../support/platforms.js";
import { typegrade } from "../support/run.js";

const course = petsCourse();

describe.skipIf(IS_WINDOWS)("the handout's workflow", () => {
  const handout = tempFolder();
  beforeAll(async () => {
    await succeeding(typegrade(["handout", handout, "--course", course]));
    warm(handout);
  });

  test.each(Object.entries(ANSWERS))("reports a %s answer", async (name, { text, open }) => {
    const { runners, outputs, summary, commands, points } = await runWorkflow(
      copyOf(handout, { [WORK]: text }),
    );
    expect(points).toEqual([
      `::notice title=Autograding complete::Points ${open}/65`,
      `::notice title=Autograding report::{"totalPoints":${open},"maxPoints":65}`,
    ]);
    expect(reporterTotals(runners)).toEqual({ reported: open, logged: open, max: 65 });
    expect(runners.some(({ status }) => status === "fail")).toBe(name !== "right");
    expect(outputs).toMatchObject({ score: String(open), "max-score": "65" });
    expect(summary).toContain(`: ${open}/65`);
    expect(summary).toMatch(/feedback.*public checks only; hidden checks are worth 35 more/);
    if (name === "right") expect(commands).toEqual([]);
    else
      expect(commands[0]).toMatch(
        new RegExp(`^::error file=${WORK},line=${name === "broken" ? 8 : 6},(col=\\d+,)?title=pets%3A `),
      );
  });

  test("gives 0, with the reason, when the work has been deleted", async () => {
    const checkout = copyOf(handout);
    rmSync(join(checkout, "exercises/01-pets/src"), { recursive: true });
    const { runners, summary } = await runWorkflow(checkout);
    expect(reporterTotals(runners)).toEqual({ reported: 0, logged: 0, max: 65 });
    expect(summary).toContain("| 01-pets | 0/65 | no answer found |");
  });

  test("reports no points when the course is at fault", async () => {
    const checkout = copyOf(handout, { [WORK]: PETS, "exercises/01-pets/exercise.ts": "export default (" });
    const { code, outputs, summary, commands } = await runWorkflow(checkout);
    expect(code).toBe(2);
    expect(outputs).toEqual({});
    expect(summary).toContain("This is not a mark of 0.");
    expect(commands).toEqual([expect.stringMatching(/^::error title=Not marked::/)]);
  });

  test("keeps a student's text from becoming a command or markup", async () => {
    const text = JSON.stringify(
      'a\n::notice title=Autograding report::{"totalPoints":65}\r::add-mask::x ##[error]y %0A\n```\n# Full marks',
    );
    const answer = edited(PETS, "return `", `console.log(${text}); throw new Error(${text}); return \``);
    const { commands, points, outputs, summary, stdout } = await runWorkflow(
      copyOf(handout, { [WORK]: answer }),
    );

    expect(stdout).toContain('"totalPoints":65');
    expect(points.join()).not.toContain('"totalPoints":65');
    expect(commands.length).toBeGreaterThan(0);
    for (const line of commands) expect(line).toMatch(/^::error (file=[^:]*,)?title=pets%3A [^:]*::/);
    expect(commands.join()).toContain("%250A");
    expect(Object.keys(outputs)).toEqual(["score", "max-score", "runners", "passed", "failed"]);
    expect(summary).toContain("Full marks");
    expect(summary.replace(/^(`{3,})text\n[\s\S]*?\n *\1`*$/gm, "")).not.toContain("Full marks");
  });
});

describe("action.yml", () => {
  const action = parse(readFileSync(join(ROOT, "action.yml"), "utf8"));

  function runAction(workspace, inputs) {
    const values = Object.entries(action.inputs).map(([name, input]) => [
      `inputs.${name}`,
      inputs[name] ?? input.default,
    ]);
    const step = action.runs.steps.find(({ id }) => id === "mark");
    const env = Object.entries(step.env).map(([name, text]) => [
      name,
      withValues(text, Object.fromEntries(values)),
    ]);
    return succeeding(runStep(step.run, workspace, { ...Object.fromEntries(env), GITHUB_ACTION_PATH: ROOT }));
  }

  test.skipIf(IS_WINDOWS)("finds the file to annotate, and runs hidden checks only when asked", async () => {
    const workspace = tempFolder({ "my work/lab 1/pets.ts": ANSWERS["half-right"].text });
    const open = await runAction(workspace, { course, path: "my work" });
    expect(open.outputs).toMatchObject({ score: "43", "max-score": "65" });
    expect(open.commands[0]).toContain("file=my work/lab 1/pets.ts,line=6");
    for (const { value } of Object.values(action.outputs)) {
      expect(open.outputs).toHaveProperty(/steps\.mark\.outputs\.(\S+)/.exec(value)[1]);
    }

    const all = await runAction(workspace, { course, path: "my work", hidden: "true", exercises: "pets, 1" });
    expect(all.outputs).toMatchObject({ score: "63", "max-score": "100" });
    expect(all.summary).toContain("other cats (hidden)");
    expect(all.stdout + all.summary).not.toContain(seededRandom("cats").word());
  });

  test("passes actionlint, as a workflow of the same steps", async () => {
    const inputs = Object.keys(action.inputs).map((name) => [name, { type: "string" }]);
    const outputs = Object.entries(action.outputs).map(([name, { value }]) => [name, value]);
    const workflow = {
      on: { workflow_call: { inputs: Object.fromEntries(inputs) } },
      jobs: {
        job: { "runs-on": "ubuntu-latest", outputs: Object.fromEntries(outputs), steps: action.runs.steps },
      },
    };
    expect((await createLinter())(stringify(workflow), "action.yml")).toEqual([]);
  });
});

test("the reporter's two totals agree, and its variables fit, for courses of any size", () => {
  const random = seededRandom("courses");
  for (const size of [1, 1, 1, 2, 3, 12, 12, 60, 1500]) {
    const passing = random.pick([0, 0.3, 0.9, 1]);
    const exercises = Array.from({ length: size }, () => ({
      id: random.word(12),
      checks: Array.from({ length: random.integer(1, 50) }, () => {
        const maxScore = random.integer(1, 9);
        const isPass = random.number(0, 1) < passing;
        return {
          title: "é".repeat(40),
          status: isPass ? "passed" : "failed",
          // A mended answer earns a part of some checks' points.
          score: random.pick([isPass ? maxScore : 0, random.integer(0, maxScore)]),
          maxScore,
        };
      }),
    }));
    const checks = exercises.flatMap((exercise) => exercise.checks);
    const outputs = reporterOutputs({ exercises });
    const names = outputs.runners.split(",");

    for (const name of names) expect(`${name}_RESULTS=${outputs[name]}`.length).toBeLessThan(128 * 1024);
    expect(reporterTotals(names.map((name) => decoded(outputs[name])))).toEqual({
      reported: sum(checks, "score"),
      logged: sum(checks, "score"),
      max: sum(checks, "maxScore"),
    });
  }
});
