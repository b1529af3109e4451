import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../../model/errors.js";
import { byName } from "../../model/text-files.js";
import { readText } from "../../system/files.js";
import * as say from "../../wording/adopt.js";

const MOST_FILES = 20_000;
const LARGEST_BYTES = 1024 * 1024;
const MADE_BY_TOOLS = /(^|\/)(node_modules|__MACOSX|\.[^/]*)$|^(coverage|dist|build|out)$/;
const BINARY =
  /\.(png|jpe?g|gif|webp|ico|bmp|pdf|docx?|xlsx?|zip|gz|tgz|woff2?|ttf|otf|mp[34]|wav|node|wasm)$/i;

/** A starter or a solution. It is only ever read, and links in it are not followed. */
export class TeachersProject {
  /** Of its files, with `/`. */
  readonly paths: readonly string[];
  readonly #paths: ReadonlySet<string>;
  readonly #texts = new Map<string, string | undefined>();

  /** `other` is left out if it lies inside, as a solution may in its starter. */
  constructor(
    readonly folder: string,
    other: string,
  ) {
    if (!existsSync(folder)) throw new InputError(say.noSuchProject(folder));
    if (!statSync(folder).isDirectory()) throw new InputError(say.notAFolder(folder));
    this.paths = listFiles(folder, resolve(other));
    this.#paths = new Set(this.paths);
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  /** Nothing if the file is missing, too large or not text. */
  text(path: string): string | undefined {
    if (!this.#texts.has(path)) this.#texts.set(path, this.#read(path));
    return this.#texts.get(path);
  }

  #read(path: string): string | undefined {
    const file = join(this.folder, path);
    const stats = existsSync(file) ? statSync(file) : undefined;
    return stats?.isFile() && stats.size <= LARGEST_BYTES && !BINARY.test(path) ? readText(file) : undefined;
  }
}

function listFiles(root: string, skipped: string): string[] {
  const files: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true }).sort(byName)) {
      const path = folder + entry.name;
      if (MADE_BY_TOOLS.test(path) || resolve(root, path) === skipped) continue;
      if (entry.isDirectory()) folders.push(`${path}/`);
      else if (entry.isFile()) files.push(path);
    }
    if (files.length + folders.length > MOST_FILES)
      throw new InputError(say.projectTooLarge(root, MOST_FILES));
  }
  return files.sort();
}
