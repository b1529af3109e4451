import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const CORE_EXERCISES = ["shapes", "media-files", "notifications", "storage-di", "logging-levels"];

const made = [];
afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** A new folder that holds these files, and is removed when the test file ends. */
export function tempFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tg-test-")));
  made.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** The text files below a folder, by their paths with `/`. */
export function readFiles(folder) {
  const entries = readdirSync(folder)
    .filter((name) => name !== "node_modules")
    .flatMap((name) => {
      const path = join(folder, name);
      return statSync(path).isDirectory()
        ? Object.entries(under(name, readFiles(path)))
        : [[name, readFileSync(path, "utf8")]];
    });
  return Object.fromEntries(entries);
}

/** The same files, moved below `prefix`. */
export function under(prefix, files) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${prefix}/${path}`, content]));
}

/** The text of an exercise's reference answer. */
export function reference(folder) {
  return readFileSync(join(ROOT, "solutions", folder, "src", "index.ts"), "utf8");
}

/** Like `replace`, but a test cannot go stale unnoticed. */
export function edited(text, from, to) {
  const result = text.replace(from, to);
  if (result === text) throw new Error(`${from} is not in the text.`);
  return result;
}
