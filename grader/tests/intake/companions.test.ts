import { expect, test } from "vitest";
import { tempFolder, under } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { readClass } from "../support/read-class.js";

const SRC = "exercises/01-pets/src";
const READS = `import names from "./data/names.json";\nimport "./helper";\nread("words.txt");\n${PETS}`;
const DATA = { "index.ts": READS, "data/names.json": "[]", "words.txt": "\uFEFFa\r\nb", "helper.js": "" };
const CLUTTER = { "index.js": "", "package.json": "{}", "tsconfig.test.json": "{}", "photo.png": "" };
const LARGE = "x".repeat(1024 ** 2 + 1);

test("data beside an answer is read with it, within limits, and is never the answer", async () => {
  const many = Object.fromEntries(Array.from({ length: 101 }, (_, index) => [`${index}.txt`, ""]));
  const read = await readClass(
    tempFolder({
      ...under(`placed/${SRC}`, { ...DATA, ...CLUTTER }),
      ...under("loose", { ...DATA, ...CLUTTER, "letter.txt": "Sorry it is late" }),
      ...under(`needed/${SRC}`, { ...DATA, "words.txt": LARGE }),
      ...under(`spare/${SRC}`, { ...DATA, ...many }),
      ...under(`stub/${SRC}`, { "index.ts": PETS_EXERCISE["src/index.ts"], "names.json": "[]" }),
      ...under(`stub/inner/${SRC}`, { "index.ts": PETS }),
    }),
    petsCourse(),
  );
  const filesOf = (id) => Object.fromEntries(read[id].answers.get("01-pets").files);
  const doubtsOf = (id) => read[id].notices.map(({ doubt }) => doubt?.id);
  expect(filesOf("placed")).toEqual(under("src", { ...DATA, "words.txt": "a\nb" }));
  expect(filesOf("loose")).toEqual(filesOf("placed"));
  expect(filesOf("spare")).toMatchObject(filesOf("placed"));
  expect(filesOf("stub")).toEqual({ "src/index.ts": PETS });
  expect(["placed", "needed", "spare"].map(doubtsOf)).toEqual([[], ["part-not-read"], [undefined]]);
  expect(read.needed.notices[0].message).toMatch(/words\.txt.* 1 MB in a file/);
});
