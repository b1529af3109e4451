import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { tempFolder, under, writeFiles } from "../support/files.js";
import { noticesOf, PETS_ENTRY, zipOf } from "../support/handed-in.js";
import { randomFrom } from "../support/honest-answers.js";
import { bytesBelow, git, makeClone } from "../support/packing.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { readClass } from "../support/read-class.js";

const course = petsCourse();
const stub = { [PETS_ENTRY]: PETS_EXERCISE["src/index.ts"] };
const NOTES = Array.from({ length: 200 }, (_, line) => `// Note ${line ** 3}\n`).join("");
// Alike enough for git to store some as changes to the others.
const ANSWERS = {
  one: `${NOTES}${PETS}`,
  "try/two": `${PETS}${NOTES}// More\n`,
  three: `// Top\n${NOTES}${PETS}`,
};
const expected = Object.values(ANSWERS).sort();

const folder = tempFolder();
const at = (name) => join(folder, "class", name);
const onBranches = ({ otherVersions }) => otherVersions.map(({ files }) => files.get("src/index.ts")).sort();
let read = {};

beforeAll(async () => {
  const branches = Object.entries(ANSWERS).map(([name, text]) => [name, { [PETS_ENTRY]: text }]);
  makeClone(at("loose"), { main: stub, ...Object.fromEntries(branches), feedback: { "README.md": "Hello" } });
  git(folder, "clone", "--no-local", at("loose"), at("cloned"));
  for (const name of ["by-id", "damaged"]) cpSync(at("loose"), at(name), { recursive: true });
  git(at("by-id"), "-c", "repack.useDeltaBaseOffset=false", "repack", "-adf");
  rmSync(join(at("damaged"), ".git", "objects"), { recursive: true });
  writeFiles(at(""), { "zipped.zip": zipOf(under("lab", bytesBelow(at("cloned")))) });
  makeClone(at("readme"), { main: { "README.md": "Hello" }, master: { [PETS_ENTRY]: PETS } });

  makeClone(join(at("nested"), "inner"), { main: { [PETS_ENTRY]: PETS } });
  makeClone(at("nested"), { main: stub });
  git(folder, "clone", at("nested"), at("submodule"));
  read = await readClass(at(""), course);
});

test.each(["loose", "cloned", "by-id", "zipped"])(
  "the other branches of a %s repository are versions",
  (id) => {
    expect(onBranches(read[id])).toEqual(expected);
    expect(read[id].unsearched).toEqual([]);
  },
);

test("work that cannot be reached is named", () => {
  expect(read.cloned.otherVersions[0].path).toBe("The work on the git branch origin/one of cloned");
  expect(noticesOf({ notices: read.damaged.unsearched })).toMatch(
    /branches feedback, one, three and try\/two of damaged could not/,
  );
  expect(read.readme).toMatch(/git branch master of readme is not checked out/);
  expect(noticesOf({ notices: read.submodule.unsearched })).toMatch(/submodule\/inner is a git submodule/);
});

test("damage anywhere in a pack never stops the reading, and is never silent", async () => {
  const files = bytesBelow(at("cloned"));
  const pack = Object.keys(files).find((path) => path.endsWith(".pack"));
  const clone = tempFolder(under("kim", files));
  const random = randomFrom(5);
  for (let round = 0; round < 40; round++) {
    const damaged = Buffer.from(files[pack]);
    damaged[Math.floor(random() * damaged.length)] ^= 1 << (round % 8);
    writeFileSync(join(clone, "kim", pack), damaged);
    const { kim } = await readClass(join(clone, "kim"), course);
    if (kim.unsearched.length === 0) expect(onBranches(kim)).toEqual(expected);
  }
});
