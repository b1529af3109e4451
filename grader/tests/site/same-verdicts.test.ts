import { cpSync, existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { beforeAll, expect, test, vi } from "vitest";
import { applyEdits } from "../../src/host/course/edits.js";
import { describeInBrowser } from "../support/browser.js";
import { ROOT, readFiles, tempFolder, under, writeFiles } from "../support/files.js";
import { grade, typegrade } from "../support/run.js";
import {
  addressOf,
  asShown,
  download,
  IS_THOROUGH,
  jumpTo,
  loadZip,
  newMachine,
  shownVerdicts,
  visit,
  writeSite,
  zipOf,
} from "./in-page.js";

if (IS_THOROUGH) vi.setConfig({ testTimeout: 3_600_000 });

const FOLDERS = readdirSync(join(ROOT, "solutions")).filter((name) => /^\d/.test(name));
const EVERY_EXERCISE = FOLDERS.flatMap((folder) => ["--exercise", folder]);

const namesIn = (folder) => (existsSync(folder) ? readdirSync(folder).sort() : []);
const sourceIn = (folder) => under("src", readFiles(join(folder, "src")));

/** The reference, an alternative and a mistake. As in the page, an answer lies over the stub's files. */
async function answersTo(folder, number) {
  const solution = join(ROOT, "solutions", folder);
  const reference = sourceIn(solution);
  const sample = (kind) => {
    const paths = namesIn(join(solution, kind)).map((name) => join(solution, kind, name));
    return IS_THOROUGH ? paths : paths.slice(number % paths.length).slice(0, 1);
  };
  const mistakes = await Promise.all(
    sample("mistakes").map(async (file) => {
      const { edits } = (await import(file)).default;
      const files = applyEdits(new Map(Object.entries(reference)), edits, "src/index.ts", {
        file,
        owner: "",
      });
      return Object.fromEntries(files);
    }),
  );
  const stub = sourceIn(join(ROOT, "exercises", folder));
  return [reference, ...sample("alternatives").map(sourceIn), ...mistakes].map((files) => ({
    ...stub,
    ...files,
  }));
}

describeInBrowser("the course's site", () => {
  let site = "";
  const publicCourse = tempFolder();
  let page: Page;
  beforeAll(async () => {
    site = await writeSite(ROOT, EVERY_EXERCISE);
    const filter = (path) => !["hidden", "node_modules"].includes(basename(path));
    for (const name of ["exercises", "typegrade.json"])
      cpSync(join(ROOT, name), join(publicCourse, name), { recursive: true, filter });
    page = await visit(await newMachine({ offline: true }), addressOf(site));
  });

  async function shownFor(folders) {
    const shown = {};
    for (const folder of folders) {
      await jumpTo(page, folder);
      shown[folder] = await shownVerdicts(page);
    }
    return shown;
  }

  test("holds no line of a hidden test that the public files lack, and is under 3 MB compressed", () => {
    const files = Object.values(readFiles(site));
    // An exercise's script holds JSON inside a string.
    const plain = (text) => text.replace(/[\\\s]/g, "");
    for (const folder of FOLDERS) {
      const published = plain(Object.values(readFiles(join(site, "exercises", folder))).join(""));
      const open = plain(Object.values(readFiles(join(publicCourse, "exercises", folder))).join(""));
      const linesOf = (path) => Object.values(readFiles(path)).join("\n").split("\n").map(plain);
      const secret = [join(ROOT, "exercises", folder, "hidden"), join(ROOT, "solutions", folder, "src")]
        .flatMap(linesOf)
        .filter((line) => line.length > 30 && !open.includes(line));
      expect(secret.length, folder).toBeGreaterThan(10);
      expect(secret.filter((line) => published.includes(line))).toEqual([]);
      expect(published).toContain(
        linesOf(join(ROOT, "exercises", folder, "tests")).find((line) => line.length > 40),
      );
    }
    expect(files.reduce((sum, text) => sum + gzipSync(text).length, 0)).toBeLessThan(3_000_000);
  });

  test("gives stubs, references, alternatives and mistakes the verdicts that they get in Node", async () => {
    const answers = await Promise.all(FOLDERS.map(answersTo));
    const rounds = Array.from({ length: Math.max(...answers.map(({ length }) => length)) }, (_, round) => {
      const files = answers.map((each, index) => under(`exercises/${FOLDERS[index]}`, each[round] ?? {}));
      return Object.assign({}, ...files);
    });

    const shown = [await shownFor(FOLDERS)];
    const students = { "s0.zip": await download(page) };
    for (const [index, files] of rounds.entries()) {
      expect(await loadZip(page, zipOf(files))).toMatch(/^Loaded|no work that is not here/);
      shown.push(await shownFor(FOLDERS.filter((_, at) => answers[at][index])));
      students[`s${index + 1}.zip`] = await download(page);
    }

    const { byId } = await grade([
      tempFolder(students),
      "--course",
      publicCourse,
      ...EVERY_EXERCISE,
      "--jobs",
      "1",
    ]);
    for (const [index, inPage] of shown.entries()) {
      for (const result of byId[`s${index}`].exercises.filter(({ folder }) => inPage[folder])) {
        expect.soft(inPage[result.folder], `${result.folder}, round ${index}`).toEqual(asShown(result));
      }
    }
    expect(byId.s0.score).toBe(0);
    expect(byId.s1.score).toBe(byId.s1.maxScore);
    expect(Object.values(shown.at(-1)).flatMap(({ failures }) => failures)).not.toEqual([]);

    // `test` itself, on the last round: each score, and the words of the first failure.
    writeFiles(publicCourse, { ...rounds.at(-1) });
    const folders = Object.keys(shown.at(-1));
    const { stdout } = await typegrade(["test", ...folders, "--course", publicCourse]);
    const said = stdout.replace(/\s+/g, " ");
    for (const [folder, { score }] of Object.entries(shown.at(-1)))
      expect(said).toContain(`${folder} ${score ?? "not started"}`);
    const [first] = Object.values(shown.at(-1)).flatMap(({ failures }) => failures);
    expect(said).toContain(first.heading);
    expect(said).toContain(first.message.replace(/\s+/g, " "));
  });
});
