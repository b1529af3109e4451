import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../src/system/decode.js";
import { readFiles, tempFolder, under, writeFiles } from "../support/files.js";
import { noticesOf, outcomes, PETS_ENTRY, withHeader, zipOf } from "../support/handed-in.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import { grade, typegrade } from "../support/run.js";

const options = ["--course", petsCourse(), "--jobs", "1"];
const says = (pattern) => expect.stringMatching(pattern);
const SRC = "exercises/01-pets/src";
const work = { [PETS_ENTRY]: PETS };
const HUGE = "// padding\n".repeat(60_000);

const SAVED_AS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16LE": (text) => iconv.encode(text, "utf16le", { addBOM: true }),
  "UTF-16BE": (text) => iconv.encode(text, "utf16be", { addBOM: true }),
  "UTF-16LE with no BOM": (text) => iconv.encode(text, "utf16le"),
  "UTF-16BE with no BOM": (text) => iconv.encode(text, "utf16be"),
  "Windows-1252": (text) => iconv.encode(text, "win1252"),
};

describe("decodeText", () => {
  test("gives the same text for any encoding, line end and padding", () => {
    let state = 7;
    const pick = (items) => {
      state = (state * 48271) % 2147483647;
      return items[state % items.length];
    };
    const words = ["class Café", "“€5”", "x = 1;", "\n", "naïve — ½", "\tZoë", " ", "{}"];
    for (let round = 0; round < 500; round++) {
      const text = `// a\n${Array.from({ length: pick([1, 5, 60]) }, () => pick(words)).join("")}`;
      const saved =
        text.replaceAll("\n", pick(["\n", "\r\n", "\r"])) + pick(["", "\x1a", "\0", "\0".repeat(999)]);
      const [encoding, save] = pick(Object.entries(SAVED_AS));
      expect(decodeText(save(saved)), encoding).toBe(text);
    }
  });

  test("reads a file that is UTF-8 but for one line", () => {
    const bytes = Buffer.concat([Buffer.from("\uFEFFπ é\n"), iconv.encode("é €", "win1252")]);
    expect(decodeText(bytes)).toBe("π é\né €");
  });

  test("reads a line that is UTF-8 but for one letter, and is not misled by a chance likeness", () => {
    expect(decodeText(Buffer.concat([Buffer.from("Zoë Müller "), Buffer.from([0xe9])]))).toBe("Zoë Müller é");
    expect(decodeText(iconv.encode("“CAFÉ”", "win1252"))).toBe("“CAFÉ”");
  });
});

test("the same source has the same marks and hash, however it was saved and packed", async () => {
  const text = `// Zoë’s “answer”\n${PETS}`;
  const files = { [PETS_ENTRY]: 'export * from "./café";\n', [`${SRC}/café.ts`]: text };
  const renamed = (change) =>
    Object.fromEntries(Object.entries(files).map(([path, each]) => [change(path), each]));
  const cafe = `${SRC}/café.ts`;
  const unflagged = withHeader(zipOf(files), cafe, (header) => header.writeUInt16LE(0, 8));
  const cp437 = withHeader(zipOf(renamed((path) => path.replace("é", "#"))), `${SRC}/caf#`, (header) => {
    header[header.indexOf("caf#") + 3] = 0x82;
  });
  const saved = Object.entries(SAVED_AS).map(([name, save]) =>
    under(name, { ...files, [cafe]: save(`${text.replaceAll("\n", "\r\n")}\x1a`) }),
  );
  const { results } = await grade([
    tempFolder({
      ...Object.assign({}, ...saved.slice(3)),
      ...under(
        "Zoë's stuff/a b/c",
        renamed((path) => path.normalize("NFD")),
      ),
      ...under(
        "capitals",
        renamed((path) => path.replace(SRC, "Exercises/01-Pets/SRC").replace(".ts", ".TS")),
      ),
      "mac.zip": zipOf({ ...files, ...under("__MACOSX", work), [`${SRC}/._index.ts`]: "\0\x05\x16\x07" }),
      "backslashes.zip": zipOf(
        renamed((path) => `.\\${path.replaceAll("/", "\\")}`),
        { level: 0 },
      ),
      "unflagged.zip": unflagged,
      "cp437.zip": cp437,
      "nested.zip": zipOf({ "a.zip": zipOf({ "b.zip": zipOf(files) }) }),
      "loose.zip": zipOf(renamed((path) => path.replace(`${SRC}/`, ""))),
    }),
    ...options,
  ]);
  expect(Object.values(outcomes(results))).toEqual(Array(12).fill(100));
  expect(new Set(results.submissions.map(({ hash }) => hash)).size).toBe(1);
});

test("a spare file costs nothing, and the same file refuses the submission once it is imported", async () => {
  const importing = { [PETS_ENTRY]: `import "./spare";\n${PETS}` };
  const many = Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`${SRC}/f${index}.ts`, ""]));
  const bulky = Object.fromEntries(
    Array.from({ length: 9 }, (_, index) => [`f${index}.ts`, HUGE.slice(0, 500_000)]),
  );
  const { results, byId } = await grade([
    tempFolder({
      ...under("spare", {
        [PETS_ENTRY]: `// import "./spare";\n${PETS}`,
        [`${SRC}/spare.ts`]: HUGE,
        [`${SRC}/broken.ts`]: "class {{{",
        ...under(SRC, bulky),
      }),
      ...under("imported", { ...importing, [`${SRC}/spare.ts`]: HUGE }),
      "bulky.zip": zipOf({
        ...under(SRC, bulky),
        [PETS_ENTRY]: Object.keys(bulky)
          .map((name) => `import "./${name}";`)
          .join("\n"),
      }),
      "huge-loose/index.ts": PETS + HUGE,
      "huge-loose/old.ts": PETS,
      "many.zip": zipOf({ ...work, ...many }),
      "deep.zip": zipOf(under("a/".repeat(30), work)),
      [`capital/${SRC}/Index.ts`]: PETS,
      "twins.zip": zipOf({ ...work, [`${SRC}/Index.ts`]: "export {};" }),
      "same-twins.zip": zipOf({ ...work, [`${SRC}/Index.ts`]: PETS }),
    }),
    ...options,
  ]);
  expect(outcomes(results)).toEqual({
    spare: 100,
    imported: says(/spare\.ts is too large.*512 KB/),
    bulky: says(/limit for one exercise is 4 MB/),
    "huge-loose": says(/index\.ts is too large/),
    many: says(/too many \.ts files.*500/),
    deep: says(/nested too deeply/),
    capital: 100,
    twins: says(/more than one candidate.*Index\.ts and .*index\.ts/),
    "same-twins": 100,
  });
  expect(noticesOf(byId.spare)).toMatch(/spare\.ts is too large.*Nothing imports it/);
});

test("a bad archive is a row with its reason, the rest go on, and nothing is unpacked or changed", async () => {
  const good = zipOf(work);
  const stored = zipOf(work, { level: 0 });
  const changed = (change) => withHeader(good, PETS_ENTRY, change);
  const claiming = (size) =>
    withHeader(zipOf({ ...work, "big.bin": "0" }), "big.bin", (header) => header.writeUInt32LE(size, 24));
  const around = tempFolder(
    under("class", {
      "good.zip": good,
      "padded.zip": Buffer.concat([
        Buffer.from("\n\nWarning: headers already sent\n"),
        good,
        Buffer.from("\r\n"),
      ]),
      "cut-after-inner.zip": zipOf({ "old.zip": good, ...work }, { level: 0 }).subarray(0, good.length + 60),
      "cut.zip": good.subarray(0, good.length - 30),
      "empty.zip": "",
      "flipped.zip": Buffer.from(stored.toString("latin1").replace("meow", "woof"), "latin1"),
      "understated.zip": changed((header) => header.writeUInt32LE(10, 24)),
      "locked.zip": changed((header) => header.writeUInt16LE(1, 8)),
      "lzma.zip": changed((header) => header.writeUInt16LE(14, 10)),
      "ratio.zip": claiming(500 * 1024 ** 2),
      "unpacked.zip": claiming(3 * 1024 ** 3),
      "large.zip": "",
      "nested.zip": [1, 2, 3].reduce((zip) => zipOf({ "inner.zip": zip }), good),
      "rar.rar": "Rar!\x1a\x07\0",
      "seven.7z": "7z",
      "tar.tar.gz": gzipSync("x"),
      "disguised.zip": "Rar!\x1a\x07\0",
      "climbing.zip": zipOf({
        ...work,
        "../../escaped.ts": "",
        [`/${PETS_ENTRY}`]: "",
        [`x/../${PETS_ENTRY}`]: "",
      }),
    }),
  );
  const before = readFiles(around);
  truncateSync(join(around, "class/large.zip"), 201 * 1024 ** 2);
  const { results, byId } = await grade([join(around, "class"), ...options], { cwd: around });
  truncateSync(join(around, "class/large.zip"), 0);
  expect(outcomes(results)).toEqual({
    good: 100,
    padded: 100,
    "cut-after-inner": says(/damaged/),
    cut: says(/cut\.zip is damaged/),
    empty: says(/damaged/),
    flipped: says(/index\.ts in it does not match its checksum/),
    understated: says(/damaged/),
    locked: says(/encrypted/),
    lzma: says(/unsupported method/),
    ratio: says(/100 times its own size/),
    unpacked: says(/once unpacked: 3\.1 GB, and the limit is 1 GB/),
    large: says(/limit for a zip is 200 MB/),
    nested: says(/nested too deeply/),
    rar: says(/unsupported/),
    seven: says(/unsupported/),
    tar: says(/not a tar archive/),
    disguised: says(/named as a zip/),
    climbing: 100,
  });
  expect(noticesOf(byId.climbing)).toMatch(/escaped\.ts points outside the zip/);
  expect(readFiles(around)).toEqual(before);
});

describe.skipIf(process.platform === "win32")("what is not an ordinary file", () => {
  test("links are never followed, and pipes are never opened", async () => {
    const elsewhere = tempFolder(work);
    const linkEntry = [join(elsewhere, PETS_ENTRY), { os: 3, attrs: 0o120777 << 16 }];
    const folder = tempFolder({
      ...under("spare", work),
      "zipped.zip": zipOf({ [PETS_ENTRY]: linkEntry }),
    });
    const place = (path) => {
      mkdirSync(join(folder, path, ".."), { recursive: true });
      return join(folder, path);
    };
    const links = {
      file: PETS_ENTRY,
      source: SRC,
      exercise: "exercises/01-pets",
      all: "exercises",
      whole: "",
    };
    for (const [id, path] of Object.entries(links)) symlinkSync(join(elsewhere, path), place(join(id, path)));
    symlinkSync("..", place(`spare/${SRC}/loop`));
    execFileSync("mkfifo", [place(`spare/${SRC}/pipe.ts`), place(`pipe/${PETS_ENTRY}`), place("pipe.zip")]);

    const { results, byId } = await grade([folder, ...options]);
    expect(outcomes(results)).toEqual({
      spare: 100,
      file: 0,
      source: 0,
      exercise: 0,
      zipped: 0,
      all: says(/exercises is a symbolic link/),
      whole: says(/whole is a symbolic link/),
      pipe: says(/index\.ts is not an ordinary file/),
    });
    for (const id of ["spare", "file", "source", "exercise", "zipped"]) {
      expect(noticesOf(byId[id])).toMatch(/is a symbolic link/);
    }
  });

  test.runIf(process.platform === "linux")("a folder's name need not be UTF-8", async () => {
    const folder = tempFolder();
    const source = Buffer.concat([Buffer.from(`${folder}/Zo`), Buffer.from("\xeb/01-pets/src", "latin1")]);
    mkdirSync(source, { recursive: true });
    writeFileSync(Buffer.concat([source, Buffer.from("/index.ts")]), PETS);
    expect(readdirSync(folder)).toEqual(["Zo\uFFFD"]);
    expect(outcomes((await grade([folder, ...options])).results)).toEqual({ Zoë: 100 });
  });
});

test("test shows a refusal plainly", async () => {
  const course = petsCourse();
  writeFiles(course, { [PETS_ENTRY]: PETS + HUGE });
  const { code, stderr } = await typegrade(["test"], { cwd: course });
  expect(stderr).toMatch(/01-pets\/src\/index\.ts is too large/);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(2);
});
