import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { edited, tempFolder, under } from "../support/files.js";
import { noticesOf, PETS_ENTRY, zipOf } from "../support/handed-in.js";
import { makeClone, tarGzOf } from "../support/packing.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { readClass } from "../support/read-class.js";
import { grade } from "../support/run.js";

const course = petsCourse({ "images/diagram.png": "" });
const SRC = "exercises/01-pets/src";
const work = { [PETS_ENTRY]: PETS };
const stub = { [PETS_ENTRY]: PETS_EXERCISE["src/index.ts"] };
const FLAWED = edited(PETS, "meow", "purr");
const flawed = { [PETS_ENTRY]: FLAWED };
const doubtsOf = ({ notices }) => notices.flatMap(({ doubt }) => doubt?.id ?? []);

test.each([
  ["", /is empty/],
  ["\0".repeat(900), /is empty/],
  ["\n\n<!DOCTYPE html>\n<html><body>class Cat", /saved web page/],
  ["<!-- saved from url=(0014)about:internet -->\r\n<html>", /saved web page/],
  ["%PDF-1.7\n1 0 obj", /a PDF/],
  ["{\\rtf1\\ansi export class Cat", /word-processor/],
  [zipOf({ "word/document.xml": PETS }), /word-processor/],
  [Buffer.from(`d0cf11e0a1b11ae1${"00".repeat(200)}`, "hex"), /word-processor/],
  [zipOf(work), /an archive/],
  [Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /a picture/],
  [tarGzOf(work), /not text/],
  ["version https://git-lfs.github.com/spec/v1\noid sha256:aa\nsize 9\n", /Git LFS pointer/],
  ["404: Not Found", /error message/],
])("an entry that is not source is a doubt (%#)", async (content, message) => {
  const { kim } = await readClass(join(tempFolder({ [`kim/${PETS_ENTRY}`]: content }), "kim"), course);
  expect(doubtsOf(kim)).toEqual(["not-source"]);
  expect(noticesOf(kim)).toMatch(message);
});

const NOT_FULL = expect.toSatisfy((score) => score > 0 && score < 100);

/** What each handed in, their score, their doubts, and words of the message. */
const CLASS = {
  tidy: [{ ...work, "report.pdf": "%PDF", "photos.rar": "Rar!", [`${SRC}/spare.ts`]: "" }, 100, []],
  "html-in-a-string": [{ [PETS_ENTRY]: `const page = "<html>";\n${PETS}` }, 100, []],
  "same-mark": [{ ...work, [`${SRC}/index copy.ts`]: `${PETS}// Again\n` }, 100, []],
  "not-started": [
    {
      ...stub,
      [`${SRC}/index.test.ts`]: "const chorus = 1;",
      "README.txt": "",
      "exercises/01-pets/images/diagram.png": "",
    },
    0,
    [],
  ],
  renamed: [
    { ...flawed, [`${SRC}/index (1).ts`]: PETS },
    NOT_FULL,
    ["better-version"],
    /index \(1\)\.ts .* would score 100\/100/,
  ],
  loose: [{ "index.ts": FLAWED, "index_final.ts": PETS }, NOT_FULL, ["better-version"], /index_final\.ts/],
  part: [
    { [PETS_ENTRY]: 'export * from "./cat";', [`${SRC}/cat.ts`]: FLAWED, [`${SRC}/Copy of cat.ts`]: PETS },
    NOT_FULL,
    ["better-version"],
    /Copy of cat\.ts/,
  ],
  "copied-source": [{ ...flawed, [`${SRC} copy/index.ts`]: PETS }, NOT_FULL, ["better-version"], /src copy/],
  backup: [{ ...work, ...under("backup", flawed) }, 100, ["worse-version"], /backup\/backup\/exercises/],
  "inner-clone": [{ ...stub, ...under("lab-1", work) }, 100, ["marked-elsewhere"], /lab-1/],
  "inner-zip": [{ ...stub, "my-work.zip": zipOf(work) }, 100, ["marked-elsewhere"], /my-work\.zip/],
  "inner-tar": [{ ...stub, "my-work.tar.gz": tarGzOf(work) }, 100, ["marked-elsewhere"], /my-work\.tar\.gz/],
  "zip-in-source": [
    { ...stub, [`${SRC}/done.zip`]: zipOf({ "index.ts": PETS }) },
    0,
    ["work-in-another-file", "better-version"],
    /done\.zip\/index\.ts/,
  ],
  "inner-rar": [{ ...flawed, "final.rar": "Rar!" }, NOT_FULL, ["part-not-read"], /final\.rar/],
  document: [{ ...stub, "answer.docx": "" }, 0, ["work-in-another-file"], /answer\.docx/],
  submodule: [
    { ...stub, ".gitmodules": '[submodule "x"]\n path = my-lab\n' },
    0,
    ["part-not-read"],
    /my-lab/,
  ],
  branch: [{}, 0, ["better-version"], /git branch solved .* would score 100\/100/],
};

let byId = {};
beforeAll(async () => {
  const folder = tempFolder(
    Object.assign({}, ...Object.entries(CLASS).map(([id, [files]]) => under(id, files))),
  );
  makeClone(join(folder, "branch"), { main: stub, solved: work });
  ({ byId } = await grade([folder, "--course", course, "--jobs", "1"]));
}, 120_000);

test.each(Object.keys(CLASS))("%s has the right mark, and the right doubts", (id) => {
  const [, score, doubts, words = /^$/] = CLASS[id];
  expect([byId[id].score, doubtsOf(byId[id])]).toEqual([score, doubts]);
  expect(noticesOf(byId[id])).toMatch(words);
});
