import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, tempFolder, under } from "./files.js";

export const BIN = join(ROOT, "grader", "bin", "typegrade.js");

/** Node reads extra certificates each time that it starts, so only commands that install packages get them. */
export const FOR_INSTALLING = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };

/** This process's environment, less what the package manager, vitest and CI put there. */
export function plainEnvironment() {
  const noise =
    /^(npm_|pnpm_|INIT_CWD$|VITEST|NODE_OPTIONS$|NODE_EXTRA_CA_CERTS$|NODE_PATH$|FORCE_COLOR$|NO_COLOR$|GITHUB_|GITLAB_|CI$)/i;
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !noise.test(name) || /^npm_config_registry$/i.test(name)),
  );
}

export function run(program, args, { cwd = ROOT, env = {} } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd,
      env: { ...plainEnvironment(), ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    const output = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"]) {
      child[stream].setEncoding("utf8").on("data", (text) => {
        output[stream] += text;
      });
    }
    child.on("error", reject).on("close", (code) => resolve({ code, ...output }));
  });
}

/** The real command. */
export function typegrade(args, options) {
  return run(process.execPath, [BIN, ...args], options);
}

/** Runs `grade` into a new folder, and adds what it wrote. `byId` has each submission's result. */
export async function grade(args, options) {
  const out = tempFolder();
  const outcome = await typegrade(["grade", ...args, "--out", out], options);
  if (outcome.code !== 0)
    throw new Error(`grade exited with ${outcome.code}\n${outcome.stdout}${outcome.stderr}`);
  const results = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
  return {
    ...outcome,
    out,
    results,
    byId: Object.fromEntries(results.submissions.map((each) => [each.id, each])),
  };
}

/**
 * Marks many answers to one exercise in one command, which is far quicker than a command for each.
 * An answer is the text of src/index.ts, or files by their paths below src/. Gives the exercise's result for each.
 */
export async function gradeAnswers(folder, answers, args = []) {
  const names = Object.keys(answers);
  const files = names.map((name, index) => {
    const answer = answers[name];
    return under(`s${index}/${folder}/src`, typeof answer === "string" ? { "index.ts": answer } : answer);
  });
  const { byId } = await grade([
    tempFolder(Object.assign({}, ...files)),
    "--exercise",
    folder,
    "--jobs",
    "1",
    ...args,
  ]);
  return Object.fromEntries(
    names.map((name, index) => {
      const { exercises, reason } = byId[`s${index}`];
      if (reason) throw new Error(`"${name}" was not graded: ${reason}`);
      return [name, exercises[0]];
    }),
  );
}

/** The titles of the checks that lost their points. */
export function lost({ checks }) {
  return checks.filter(({ status }) => status !== "passed").map(({ title }) => title);
}

/** The failures that are reported in their own right, and not waiting on another. */
export function reported({ checks }) {
  return checks.filter(({ status }) => status === "failed" || status === "timeout");
}
