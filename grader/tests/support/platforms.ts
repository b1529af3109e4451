import { chmodSync, cpSync, existsSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { parse } from "yaml";
import { edited, ROOT, tempFolder, writeFiles } from "./files.js";
import { PETS } from "./pets-course.js";
import { FOR_INSTALLING, run } from "./run.js";

/** The entry points are for Linux machines, and need bash and python3. */
export const IS_WINDOWS = process.platform === "win32";

/** Scripts that call `node` get the one that runs these tests. */
export const PATH = [dirname(process.execPath), process.env.PATH].join(delimiter);

export const WORK = "exercises/01-pets/src/index.ts";

/** Answers to the pets course, with their points out of 65 public and 100 in all. */
export const ANSWERS = {
  right: { text: PETS, open: 65, all: 100 },
  "half-right": {
    text: edited(edited(PETS, "says meow", "says woof"), " implements IPet", ""),
    open: 43,
    all: 63,
  },
  broken: { text: edited(PETS, "speak(): string {", "speak(: string {"), open: 0, all: 0 },
};

export const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);
export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

export async function succeeding(running) {
  const outcome = await running;
  if (outcome.code !== 0) throw new Error(`Exit code ${outcome.code}\n${outcome.stdout}${outcome.stderr}`);
  return outcome;
}

/** A student's copy of the course, whose rubric must never be loaded. */
export const OWN_RUBRIC = {
  "exercises/01-pets/exercise.ts": 'throw new Error("The student\'s rubric ran.");',
};

/** A folder for the front of PATH, with these shell scripts in it. */
export function programs(scripts) {
  const folder = tempFolder(
    Object.fromEntries(Object.entries(scripts).map(([name, text]) => [name, `#!/bin/sh\n${text}\n`])),
  );
  for (const name of Object.keys(scripts)) chmodSync(join(folder, name), 0o755);
  return `${folder}:${PATH}`;
}

export function copyOf(folder, changes = {}) {
  const copy = tempFolder();
  cpSync(folder, copy, { recursive: true });
  writeFiles(copy, changes);
  return copy;
}

/** Lends a copy of the grader the compiler's code cache, so that each run starts sooner. */
export function warm(folder) {
  const cache = "grader/dist/cache";
  cpSync(join(ROOT, cache), join(folder, cache), {
    recursive: true,
    filter: (path) => !path.endsWith(".partial"),
  });
}

export function git(cwd, ...args) {
  const settings = ["user.name=Made Up", "user.email=made-up@example.com", "commit.gpgsign=false"];
  return succeeding(run("git", [...settings.flatMap((each) => ["-c", each]), ...args], { cwd }));
}

/** pnpm as a user with only Node gets it. */
export function pnpm(cwd, ...args) {
  return run("npx", ["--yes", "--prefer-offline", "pnpm@10", ...args], {
    cwd,
    env: { PATH, NO_COLOR: "1", ...FOR_INSTALLING },
  });
}

export function withValues(text, values) {
  return String(text).replace(/\$\{\{ *(.*?) *\}\}/g, (_all, name) => values[name] ?? "");
}

/** Runs a step's script as GitHub Actions does, and collects what it leaves. */
export async function runStep(script, cwd, env = {}) {
  const files = tempFolder({ output: "", summary: "" });
  const outcome = await run("bash", ["--noprofile", "--norc", "-eo", "pipefail", "-c", script], {
    cwd,
    env: {
      PATH,
      CI: "true",
      GITHUB_ACTIONS: "true",
      GITHUB_WORKSPACE: cwd,
      GITHUB_OUTPUT: join(files, "output"),
      GITHUB_STEP_SUMMARY: join(files, "summary"),
      ...env,
    },
  });
  const lines = readFileSync(join(files, "output"), "utf8").split("\n").filter(Boolean);
  return {
    ...outcome,
    outputs: Object.fromEntries(lines.map((line) => /^(.*?)=(.*)$/.exec(line).slice(1))),
    summary: readFileSync(join(files, "summary"), "utf8"),
    commands: obeyedCommands(outcome.stdout + outcome.stderr),
  };
}

/** Runs the handout's own workflow, and works out what a reporter step would be given. */
export async function runWorkflow(checkout) {
  const workflow = parse(readFileSync(join(checkout, ".github/workflows/classroom.yml"), "utf8"));
  const { steps } = workflow.jobs["run-autograding-tests"];
  const step = steps.find((each) => each.run);
  const outcome = await runStep(step.run, checkout);
  if (outcome.code !== 0) return outcome;

  const runners = outcome.outputs.runners.split(",").map((name) => decoded(outcome.outputs[name]));
  const isPoints = (line) => line.startsWith("::notice title=Autograding ");
  const commands = outcome.commands.filter((line) => !isPoints(line));
  return { ...outcome, runners, commands, points: outcome.commands.filter(isPoints) };
}

export const decoded = (output) => JSON.parse(Buffer.from(output, "base64").toString());

/** The two totals that the reporter works out: the one that it reports and the one in its log. */
export function reporterTotals(runners) {
  const logged = runners.map(({ tests, max_score }) => ({
    points: (tests.filter(({ status }) => status === "pass").length / tests.length) * max_score,
  }));
  const tests = runners.flatMap((runner) => runner.tests);
  return { reported: sum(tests, "score"), logged: sum(logged, "points"), max: sum(runners, "max_score") };
}

/** The lines of a log that the Actions runner would take as commands. */
function obeyedCommands(log) {
  let resume = "";
  return log.split(/\r\n?|\n/).filter((line) => {
    if (resume) {
      if (line.trim() === resume) resume = "";
      return false;
    }
    const [, token] = /^::stop-commands::(.+)/.exec(line) ?? [];
    resume = token && `::${token}::`;
    return !resume && /^\s*::|##\[/.test(line);
  });
}

export const CLASSROOM50 = {
  CLASSROOM: "web1",
  ASSIGNMENT: "pets",
  ASSIGNMENT_TYPE: "individual",
  USERNAME: "kim-example",
  OWNER: "kim-example",
  SUBMISSION_TAG: "submit/2026-10-05T09-00-00Z-0f3c9ab",
  COMMIT_URL: "https://example.com/commit",
  RELEASE_URL: "https://example.com/release",
  REVIEW_URL: "https://example.com/review",
};

export async function runClassroom50(bundle, checkout, env = {}) {
  const outcome = await runStep('"$PYTHON" "$BUNDLE/autograder.py"', checkout, {
    ...CLASSROOM50,
    PYTHON: "python3",
    BUNDLE: bundle,
    ...env,
  });
  if (!existsSync(join(checkout, "result.json"))) return outcome;
  const body = readFileSync(join(checkout, "release-body.md"), "utf8");
  return { ...outcome, result: readJson(checkout, "result.json"), body };
}
