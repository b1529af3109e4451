import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createLinter } from "actionlint";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT, readFiles, tempFolder, under } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { IS_WINDOWS, PATH, succeeding } from "../support/platforms.js";
import { run, typegrade } from "../support/run.js";

async function site(course, out = join(tempFolder(), "site")) {
  return { out, ...(await typegrade(["site", out, "--course", course])) };
}

test.each([
  [
    "the lesson holds the solution",
    { "README.md": `\`\`\`ts\n${PETS}\`\`\`` },
    /README\.md.*solutions\/01-pets/,
  ],
  ["a stub has been worked on", { "src/index.ts": PETS }, /01-pets earns 100 points/],
])("it writes nothing when %s", async (_name, changes, words) => {
  const { code, stderr, out } = await site(petsCourse(changes));
  expect([code, stderr, existsSync(out)]).toEqual([2, expect.stringMatching(words), false]);
});

test("it names and leaves out what a browser cannot run, and an update keeps its exercises", async () => {
  const tests = PETS_EXERCISE["tests/behaviour.test.ts"];
  const others = {
    "02-packing": { "tests/behaviour.test.ts": `import "node:zlib";\n${tests}` },
    "03-hashing": { "tests/hash.ts": 'import { createHash } from "node:crypto";\nexport { createHash };' },
    "04-reading": { "exercise.ts": `import "node:fs";\n${PETS_EXERCISE["exercise.ts"]}` },
  };
  const course = petsCourse(
    {
      "README.md": "![A cat](cat.svg) ![A dog](https://pictures.example/dog.png)",
      "cat.svg": "<svg/>",
      "notes.md": "Mine",
    },
    Object.assign(
      {},
      ...Object.entries(others).map(([name, files]) =>
        under(`exercises/${name}`, { ...PETS_EXERCISE, ...files }),
      ),
    ),
  );
  const { stdout, out } = await succeeding(site(course));
  expect(stdout).toContain(
    '02-packing cannot run in a browser, and is left out: tests/behaviour.test.ts imports "node:zlib"',
  );
  expect(stdout).toContain(
    "03-hashing cannot run in a browser, and is left out: tests/hash.ts uses createHash",
  );
  expect(stdout).toContain("04-reading cannot run in a browser");
  expect(stdout).toContain("The lesson of 01-pets has a picture from another site");
  expect(stdout).toMatch(/grade submissions .*--exercise pets$/m);
  const files = readFiles(out);
  expect(Object.keys(under("", readFiles(join(out, "exercises"))))).toEqual([
    "/01-pets/README.md",
    "/01-pets/cat.svg",
    "/01-pets/exercise.js",
  ]);

  await succeeding(site(course, out));
  expect(readFiles(out)).toEqual(files);
});

test("it does not write over a handout", async () => {
  const record = { formatVersion: 1, files: { "exercises/01-pets/exercise.ts": "0" } };
  const { code, stderr } = await site(
    petsCourse(),
    tempFolder({ "grader/files.json": JSON.stringify(record) }),
  );
  expect([code, stderr]).toEqual([2, expect.stringContaining("holds a handout")]);
});

test.skipIf(IS_WINDOWS)(
  "the Pages workflow passes actionlint, and uploads the site's folder alone",
  async () => {
    const text = readFileSync(join(ROOT, "examples/workflows/pages.yml"), "utf8");
    expect((await createLinter())(text, "pages.yml")).toEqual([]);

    const { steps } = parse(text).jobs.build;
    const temporary = tempFolder();
    const script = steps.find(({ name }) => name === "Write the site").run;
    await succeeding(
      run("bash", ["-e", "-c", script], { env: { PATH, RUNNER_TEMP: temporary, EXERCISES: "shapes 2" } }),
    );
    const uploaded = readFiles(steps.at(-1).with.path.replace("${{ runner.temp }}", temporary));
    expect(Object.keys(uploaded).filter((path) => !path.startsWith("grader/"))).toEqual([
      ...[".nojekyll", "LICENCES.txt", "course.js"],
      ...["01-shapes", "02-media-files"].flatMap((folder) => [
        `exercises/${folder}/README.md`,
        `exercises/${folder}/exercise.js`,
      ]),
      "index.html",
    ]);
  },
);
