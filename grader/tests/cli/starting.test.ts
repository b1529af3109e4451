import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { createLinter } from "actionlint";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT, tempFolder, under } from "../support/files.js";
import { PETS_EXERCISE } from "../support/pets-course.js";
import { IS_WINDOWS, PATH } from "../support/platforms.js";
import { BIN, run, typegrade } from "../support/run.js";

test("Node 12 can read the launcher", async () => {
  const compiled = async (target) =>
    (await build({ entryPoints: [BIN], target, write: false, logLevel: "silent" })).outputFiles[0].text;
  expect(await compiled("node12.22")).toMatch(/needs Node/);
  expect(readFileSync(BIN, "utf8").replace(/^\/\/.*/gm, "")).not.toMatch(/^import |\?\.|\?\?/m);
});

test.each([
  ["18.20.4", 2],
  ["20.18.3", 2],
  ["21.7.3", 2],
  ["22.0.0", 0],
])("on Node %s it exits %i", async (version, expected) => {
  const posing = `Object.defineProperty(process.versions, "node", { value: "${version}" });`;
  const preload = join(tempFolder({ "posing.cjs": posing }), "posing.cjs");
  const { code, stderr } = await run(process.execPath, ["--require", preload, BIN, "--version"]);
  expect([code, stderr.includes("needs Node 20.19 or later")]).toEqual([expected, expected === 2]);
});

const scripts = { test: "typegrade test pets", hint: "typegrade hint", reset: "typegrade reset" };
const courseFiles = {
  ...under("exercises/01-pets", PETS_EXERCISE),
  ".stubs/01-pets/src/index.ts.txt": "// Stub",
};

test.skipIf(IS_WINDOWS)(
  "a printed command works if pasted, for a course elsewhere with an awkward name",
  async () => {
    const cwd = tempFolder(under("kim's $course", courseFiles));
    const { stderr } = await typegrade(["reset", "--course", "kim's $course"], { cwd });
    const pasted = await run("sh", ["-c", /as in: (.*)/.exec(stderr)[1]], { cwd, env: { PATH } });
    expect(pasted.stdout).toContain("01-pets is back as it was");
  },
);

test.skipIf(IS_WINDOWS).each([
  ["pnpm/10", "/bin/pnpm.cjs", scripts, "pnpm reset pets"],
  ["pnpm/10", "/home/.npm/_npx/1/pnpm.cjs", scripts, "npx --yes pnpm@10 reset pets"],
  ["npm/11", "/bin/npm-cli.js", scripts, "npm run reset pets"],
  ["pnpm/10", "/bin/pnpm.cjs", { reset: "typegrade reset other" }, "typegrade.js reset pets"],
])(
  "started by %s at %s, it prints a script only if that does the same",
  async (agent, program, scripts, printed) => {
    const cwd = tempFolder({ ...courseFiles, "package.json": JSON.stringify({ scripts }) });
    const env = {
      npm_lifecycle_script: "typegrade reset",
      npm_config_user_agent: agent,
      npm_execpath: program,
    };
    expect((await typegrade(["reset"], { cwd, env })).stderr).toContain(`${printed}\n`);
  },
);

test("the project's own workflow passes actionlint", async () => {
  const workflow = readFileSync(join(ROOT, ".github/workflows/check.yml"), "utf8");
  expect((await createLinter())(workflow, "check.yml")).toEqual([]);
});

test("no installed package of an exercise leads back to the top, where a zip would never end", () => {
  const exercises = readdirSync(join(ROOT, "exercises")).filter((name) => /^\d/.test(name));
  const targets = exercises.map((name) =>
    realpathSync(join(ROOT, "exercises", name, "node_modules", "typegrade")),
  );
  expect(new Set(targets)).toEqual(new Set([realpathSync(join(ROOT, "grader", "for-exercises"))]));
});
