import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createLinter } from "actionlint";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { edited, ROOT, readFiles, tempFolder, under, writeFiles } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { succeeding, WORK, warm } from "../support/platforms.js";
import { grade, run, typegrade } from "../support/run.js";

async function handout(course, args = [], out = join(tempFolder(), "handout")) {
  return { out, ...(await typegrade(["handout", out, "--course", course, ...args])) };
}

const inHandout = (out, ...args) => run(process.execPath, ["grader/bin/typegrade.js", ...args], { cwd: out });

test("the whole course's handout has every lesson that counts, and no solution or hidden test", async () => {
  const { out } = await succeeding(handout(ROOT));
  const files = readFiles(out);
  const extras = ["13-structural-typing", "14-iterables"];
  const folders = readdirSync(join(ROOT, "exercises")).filter(
    (name) => existsSync(join(ROOT, "exercises", name, "exercise.ts")) && !extras.includes(name),
  );
  const everything = Object.values(files).join("\n");

  expect(Object.keys(files).filter((path) => /(^|\/)(hidden|solutions|mistakes|cache)\//.test(path))).toEqual(
    [],
  );
  for (const folder of folders) {
    const original = readFiles(join(ROOT, "exercises", folder));
    for (const [path, text] of Object.entries(original)) {
      if (/^(README|src\/|tests\/)/.test(path)) expect(files[`exercises/${folder}/${path}`]).toBe(text);
      if (path.startsWith("src/")) expect(files[`.stubs/${folder}/${path}.txt`]).toBe(text);
      if (path.startsWith("hidden/")) expect(everything.includes(text), path).toBe(false);
    }
    const solution = readFileSync(join(ROOT, "solutions", folder, "src/index.ts"), "utf8");
    expect(everything.includes(solution), folder).toBe(false);
  }
  expect(files["pnpm-lock.yaml"]).not.toMatch(/tarball|https?:\/\/(?!github\.com)/);
  expect(Object.keys(parse(files["pnpm-lock.yaml"]).importers)).toHaveLength(folders.length + 1);
  expect(parse(files["pnpm-workspace.yaml"])).toMatchObject({
    updateNotifier: false,
    allowBuilds: { esbuild: false },
  });
  expect(JSON.parse(files[".devcontainer/devcontainer.json"]).image).toMatch(/node/);
  expect(Object.keys(files)).toContain(".vscode/settings.json");

  const lint = await createLinter();
  const workflow = files[".github/workflows/classroom.yml"];
  expect(lint(workflow, "classroom.yml")).toEqual([]);
  expect(lint(edited(workflow, "id: typegrade", "id: other"), "classroom.yml")).not.toEqual([]);
});

describe("it writes nothing when", () => {
  const commentedOut = PETS.replaceAll("  ", "\t").replace(/^/gm, "// ");
  const rubric = PETS_EXERCISE["exercise.ts"];
  const hidden = PETS_EXERCISE["hidden/behaviour.test.ts"];
  test.each([
    ["a stub has been worked on", { "src/index.ts": PETS }, /01-pets earns 100 points/],
    [
      "a stub has the solution in comments, or a hidden test is among the public ones",
      {
        "src/index.ts": PETS_EXERCISE["src/index.ts"] + commentedOut,
        "tests/more.ts": hidden.replaceAll('"', "'"),
      },
      /index.ts holds most of solutions\/01-pets\n.*more.ts holds most of .*hidden\/behaviour.test.ts/,
    ],
    [
      "a rubric imports from hidden/",
      { "exercise.ts": `import "./hidden/values";\n${rubric}`, "hidden/values.ts": "export const a = 1;" },
      /values.ts\nA rubric imports this file/,
    ],
    [
      "a public test imports from hidden/",
      { "tests/helpers.ts": 'export * from "../hidden/values";', "hidden/values.ts": "export const a = 1;" },
      /imports "..\/hidden\/values", which students do not get/,
    ],
  ])("%s", async (_name, changes, message) => {
    const { code, stderr, out } = await handout(petsCourse(changes));
    expect(stderr).toMatch(message);
    expect(code).toBe(2);
    expect(existsSync(out)).toBe(false);
  });
});

test("a temporary folder that is missing is named, with the way to choose another", async () => {
  const [out, missing] = ["handout", "missing"].map((name) => join(tempFolder(), name));
  const env = { TMPDIR: missing, TEMP: missing };
  const { code, stderr } = await typegrade(["handout", out, "--course", petsCourse()], { env });
  expect(stderr).toMatch(/temporary folder .*missing.*TMPDIR/s);
  expect([code, existsSync(out)]).toEqual([2, false]);
});

test("a lesson that shows the solution goes out only with --allow", async () => {
  const course = petsCourse({ "README.md": `# Pets\n\n\`\`\`ts\n${PETS}\`\`\`\n` });
  expect((await handout(course)).stderr).toContain("add --allow exercises/01-pets/README.md");
  await succeeding(handout(course, ["--allow", "exercises/01-pets/README.md"]));
});

test("it updates its own earlier handout, and refuses a folder with anyone's work", async () => {
  const course = petsCourse({}, under("exercises/02-more-pets", PETS_EXERCISE));
  const out = tempFolder({ ".git/HEAD": "ref: refs/heads/main\n" });
  await succeeding(handout(course, ["--exercise", "2"], out));
  expect((await succeeding(handout(course, ["--all"], out))).stdout).toContain("\nAdded: 01-pets.\n");
  const narrowed = await succeeding(handout(course, ["--exercise", "1", "--ci", "gitlab"], out));
  expect(narrowed.stdout).toContain("\nRemoved: 02-more-pets.");
  // With no options, it keeps both of those choices.
  const { stdout } = await succeeding(handout(course, [], out));
  expect(stdout).toContain("It keeps the exercises that it had");
  expect(stdout).toMatch(/grade submissions --course .* --exercise pets\n/);
  expect(readdirSync(join(out, "exercises"))).not.toContain("02-more-pets");
  expect(readdirSync(out)).toEqual(expect.arrayContaining([".git", ".gitlab-ci.yml"]));
  expect(readdirSync(out)).not.toContain(".github");

  const otherCourse = tempFolder(under("exercises/01-other", PETS_EXERCISE));
  expect((await handout(otherCourse, [], out)).stderr).toContain("has 01-pets, which this course does not");

  writeFiles(out, { [WORK]: "// Half an hour's work", "photos/2020/a.txt": "Mine" });
  const before = readFiles(out);
  const { code, stderr } = await handout(course, [], out);
  expect(code).toBe(2);
  expect(stderr).toContain(`holds other work: ${WORK} and photos.`);
  expect(readFiles(out)).toEqual(before);
});

test("a teacher's own layout goes out whole, without their notes, and marks the same at each end", async () => {
  const moved = Object.entries(PETS_EXERCISE).map(([path, text]) => [
    path.replace("src/index.ts", "pets.ts"),
    text.replaceAll("../src/index", "../pets"),
  ]);
  const files = Object.fromEntries(moved);
  const course = tempFolder({
    ...under("exercises/01-pets", {
      ...files,
      "exercise.ts": edited(
        `import { title } from "../../common/titles";\n${files["exercise.ts"]}`,
        'title: "Pets",',
        'title, entry: "pets.ts", keptIn: "lab2",',
      ),
      "README.md": Buffer.from("\ufeff# Pets\r\n![A cat](pictures/a%20cat.png)\r\n", "utf16le"),
      "pictures/a cat.png": Buffer.from([0x89, 0x50, 0x0d, 0x0a]),
      "marking-notes.md": "For me only",
    }),
    "common/titles.ts": 'export const title = "Pets | and more";\n',
    "solutions/01-pets/pets.ts": PETS,
    ".stubs/01-pets/pets.ts.txt": "// An earlier stub\n",
  });
  const { out, stdout } = await succeeding(handout(course));

  expect(stdout).toMatch(/Left out.*exercises\/01-pets\/marking-notes.md/);
  expect(stdout).toContain("exercises/01-pets differs from its copy in .stubs/");
  expect([...readFileSync(join(out, "exercises/01-pets/pictures/a cat.png"))]).toEqual([0x89, 0x50, 13, 10]);
  expect(readFileSync(join(out, "README.md"), "utf8")).toContain("| Pets \\| and more | `pets.ts` |");
  writeFiles(out, { "exercises/01-pets/pets.ts": PETS });
  warm(out);
  expect((await succeeding(inHandout(out, "autograde", "--platform", "junit"))).stdout).toContain(
    "Points 65/65",
  );
  expect((await grade([out, "--course", course])).results.submissions[0].score).toBe(100);
});

test("settings, data and snapshots travel with a handout and a bundle, and hidden data does not", async () => {
  const beside = {
    "tests/data/names.csv": "name\nTom\n",
    "tests/__snapshots__/behaviour.test.ts.snap": "// Vitest Snapshot v1\n",
    "src/sounds.json": "[]\n",
  };
  const settings = {
    weights: { structure: 20, types: 20, behaviour: 60 },
    compilerOptions: { experimentalDecorators: true },
  };
  const course = petsCourse(
    { ...beside, "hidden/names.csv": "name\nKit\n" },
    { "typegrade.json": JSON.stringify(settings) },
  );
  const { out } = await succeeding(handout(course));
  const bundle = tempFolder();
  await succeeding(typegrade(["bundle", "classroom50", "--out", bundle, "--course", course]));

  for (const files of [readFiles(out), readFiles(bundle)]) {
    expect(files).toMatchObject(under("exercises/01-pets", beside));
    expect(files["exercises/01-pets/hidden/names.csv"]).toBeUndefined();
    expect(JSON.parse(files["typegrade.json"])).toMatchObject(settings);
  }
  const tsconfig = JSON.parse(readFileSync(join(out, "exercises/01-pets/tsconfig.json"), "utf8"));
  expect(tsconfig.compilerOptions).toEqual(settings.compilerOptions);
});
