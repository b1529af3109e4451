import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { create } from "tar";
import { expect, test } from "vitest";
import { tempFolder, under } from "../support/files.js";
import { PETS_ENTRY, zipOf } from "../support/handed-in.js";
import { tarGzOf, tarOf } from "../support/packing.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import { entryOf, readClass } from "../support/read-class.js";

const course = petsCourse();
const work = { [PETS_ENTRY]: PETS };
const says = (pattern) => expect.stringMatching(pattern);

async function entriesIn(files, path = ".") {
  const read = await readClass(join(tempFolder(files), path), course);
  return Object.fromEntries(Object.entries(read).map(([id, each]) => [id, entryOf(each)]));
}
const allRight = (...ids) => Object.fromEntries(ids.map((id) => [id, PETS]));

test("an archive is read by what it holds, whatever it is called", async () => {
  const longName = "a long name ".repeat(12).trim();
  const packed = create({ cwd: tempFolder(under(`Zoë/${longName}`, work)), gzip: true, sync: true }, [
    ".",
  ]).read();
  const entries = await entriesIn({
    "amy.tar": tarOf(work),
    "bob.tar.gz": tarGzOf({ ...under("./lab", work), "lab/node_modules/x/index.ts": "" }),
    "cat.TGZ": packed,
    dan: zipOf(work),
    "eve.park": tarGzOf(work),
    "fay.zip": tarGzOf(work),
    "gus.tar.gz": zipOf(work),
    "hal.tar.gz": tarOf(work),
    "ivy.zip": zipOf({ "my work": tarGzOf({ inner: zipOf(work) }) }),
    LICENSE: "Nobody handed this in, and it is no archive.",
  });
  expect(entries).toEqual(allRight("amy", "bob", "cat", "dan", "eve.park", "fay", "gus", "hal", "ivy"));
});

test("a class can be a tar, with or without its extension", async () => {
  const packed = tarGzOf({ ...under("class/kim", work), "class/lee": zipOf(work) });
  expect(await entriesIn({ "class.tar.gz": packed }, "class.tar.gz")).toEqual(allRight("kim", "lee"));
  expect(await entriesIn({ download: packed }, "download")).toEqual(allRight("kim", "lee"));
});

test("a bad tar is refused with its reason, before it is unpacked", async () => {
  const claiming = (size, path = "big.bin") => tarGzOf({ ...work, [path]: { size } });
  const entries = await entriesIn({
    "good.tar.gz": tarGzOf(work),
    "cut.tar.gz": tarGzOf(work).subarray(0, -20),
    "short.tar": tarOf(work).subarray(0, 600),
    "shorter.tar": tarOf({ [PETS_ENTRY]: PETS.repeat(9) }).subarray(0, 1024),
    "empty.tar": "",
    "zeros.tar.gz": Buffer.concat([tarGzOf(work), ...Array(110).fill(gzipSync(Buffer.alloc(1024 ** 2)))]),
    "twice.tar.gz": gzipSync(tarGzOf(work)),
    "ratio.tar.gz": claiming(150 * 1024 ** 2),
    "unpacked.tar.gz": claiming(2 * 1024 ** 3, "node_modules/big.bin"),
    "link.tar": tarOf({ [PETS_ENTRY]: { type: "SymbolicLink", linkpath: "../../kim/index.ts" } }),
    "climbing.tar": tarOf({ [`../${PETS_ENTRY}`]: PETS }),
    unnamed: `Rar!\x1a\x07\0${"x".repeat(30)}`,
  });
  expect(entries).toEqual({
    good: PETS,
    cut: says(/cut\.tar\.gz is damaged/),
    short: says(/damaged/),
    shorter: says(/damaged/),
    empty: says(/damaged/),
    zeros: says(/100 times its own size/),
    twice: says(/damaged/),
    ratio: says(/100 times its own size/),
    unpacked: says(/once unpacked.*1 GB/),
    link: expect.objectContaining({ notices: [expect.objectContaining({ message: says(/symbolic link/) })] }),
    climbing: says(/points outside/),
    unnamed: says(/unsupported kind of archive/),
  });
});

test("whoever handed in a document or a loose file has a row, and the teacher's own files have none", async () => {
  const entries = await entriesIn({
    ...under("kim", work),
    ...under("lee", work),
    "kim_report.pdf": "%PDF-1.7",
    "Tam Vale.docx": zipOf({ "word/document.xml": "" }),
    "una.js": "",
    "val.ts.txt": PETS,
    "wes.ts": PETS,
    "tally.ts": "console.log(1);",
    "roster.csv": "",
    "README.txt": "",
    "Assignment 2.pdf": "",
    "marking notes.docx": "",
  });
  expect(entries).toEqual({
    ...allRight("kim", "lee", "wes"),
    "Tam Vale": says(/It holds Tam Vale\.docx/),
    una: says(/It holds una\.js/),
    val: says(/It holds val\.ts\.txt/),
  });
});

test.each([
  [
    "a file for each",
    { "kpark.ts": PETS, "lmoss.ts": PETS, "tvale_pets.ts": PETS },
    ["kpark", "lmoss", "tvale_pets"],
  ],
  [
    "a folder for each day",
    { ...under("mon/kpark", work), ...under("mon/lmoss", work), ...under("tue/tvale", work) },
    ["kpark", "lmoss", "tvale"],
  ],
  ["one student's two files", { "pets.ts": PETS, "pets_final.ts": PETS }, ["lab1"]],
  [
    "two students' wrappers",
    { ...under("kim/pets-lab", work), ...under("kim/pets-lab-fixed", work), ...under("lee/mine", work) },
    ["kim", "lee"],
  ],
])("the teacher's own folder with %s", async (_name, files, ids) => {
  expect(await entriesIn(under("lab1", files), "lab1")).toEqual(allRight(...ids));
});
