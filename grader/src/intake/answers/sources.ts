import { isCompanionFile } from "../../model/data-files.js";
import type { Notice } from "../../model/notice.js";
import { reasonOf, Unmarkable } from "../../model/submission.js";
import { decodeText } from "../../system/decode.js";
import * as say from "../../wording/intake.js";
import { UNREAD } from "../../wording/intake-doubts.js";
import { LIMITS } from "../limits.js";
import { below, type File, type Item, isFolder } from "../tree/tree.js";

const COURSE_ONLY = /^(exercise\.ts|tests|hidden|alternatives|mistakes)$/i;
const ALMOST_SOURCE = /\.([cm]?js|[jt]sx|[cm]ts|ts\.\w+)$/i;

/** The source files in one place, by path. */
export interface Sources {
  texts: Map<string, string>;
  /** Why a file was not read. That matters only if the answer imports it. */
  unread: Map<string, string>;
  /** Not read yet: data, and files that are named almost as TypeScript is. */
  others: Map<string, File>;
  notices: Notice[];
}

export function isSourceName(name: string): boolean {
  return /\.ts$/i.test(name);
}

export function isAlmostSourceName(name: string): boolean {
  return ALMOST_SOURCE.test(name) && !isSourceName(name);
}

export function unreadNotice(message: string): Notice {
  return { message, doubt: UNREAD };
}

export function linkNotice(path: string): Notice {
  return unreadNotice(say.linkNotFollowed(path));
}

/** Beside an exercise's source, these belong to the course. */
export function isCourseOnly(item: Item): boolean {
  return COURSE_ONLY.test(item.name);
}

/** Reads `items` and all below them, as if they lay in `prefix`. `shownAs` is where `prefix` starts. */
export async function readSourceFiles(
  items: readonly Item[],
  prefix: string,
  shownAs: string,
  isSource: (path: string) => boolean = isSourceName,
): Promise<Sources> {
  const sources: Sources = { texts: new Map(), unread: new Map(), others: new Map(), notices: [] };
  const files = listSourceFiles(items, prefix, shownAs, sources, isSource);
  let total = 0;
  // Smallest first, so that spare files cannot use up the room before the answer is read.
  for (const [path, file] of files.sort(([, a], [, b]) => a.size - b.size)) {
    const shown = below(shownAs, path);
    try {
      if (file.size > LIMITS.fileBytes)
        throw new Unmarkable(say.fileTooLarge(shown, file.size, LIMITS.fileBytes));
      total += file.size;
      if (total > LIMITS.exerciseBytes) throw new Unmarkable(say.sourceTooLarge(shown, LIMITS.exerciseBytes));
      const text = decodeText(await file.read());
      if ((sources.texts.get(path) ?? text) !== text) throw new Unmarkable(say.sameNameTwice(shown));
      sources.texts.set(path, text);
    } catch (error) {
      sources.unread.set(path, reasonOf(error));
    }
  }
  for (const path of sources.unread.keys()) sources.texts.delete(path);
  return sources;
}

function listSourceFiles(
  top: readonly Item[],
  prefix: string,
  shownAs: string,
  sources: Sources,
  isSource: (path: string) => boolean,
): [string, File][] {
  const files: [string, File][] = [];
  const place = below(shownAs, prefix);
  let seen = 0;

  function visit(items: readonly Item[], folder: string, depth: number): void {
    if (depth > LIMITS.folderDepth) throw new Unmarkable(say.foldersTooDeep(place, LIMITS.folderDepth));
    seen += items.length;
    if (seen > LIMITS.itemsSearched) throw new Unmarkable(say.tooManyItems(LIMITS.itemsSearched));
    for (const item of items) {
      const path = below(folder, isFolder(item) ? item.name : item.name.replace(/\.ts$/i, ".ts"));
      if (isFolder(item)) visit(item.list(), path, depth + 1);
      else if (item.kind === "link") sources.notices.push(linkNotice(below(shownAs, path)));
      else if (item.kind !== "file") {
        if (isSource(path)) sources.unread.set(path, say.notAFile(below(shownAs, path)));
      } else if (isSource(path)) files.push([path, item]);
      else if (isAlmostSourceName(item.name) || isCompanionFile(item.name)) sources.others.set(path, item);
    }
    if (files.length > LIMITS.exerciseFiles)
      throw new Unmarkable(say.tooManyFiles(place, LIMITS.exerciseFiles));
  }

  visit(top, prefix, 0);
  return files;
}

/** In order of path, so that the hash does not depend on the order in which files were listed. */
export function inOrder(files: Iterable<readonly [string, string]>): Map<string, string> {
  return new Map([...files].sort(([a], [b]) => (a < b ? -1 : Number(a > b))));
}

export async function textIfReadable(file: File): Promise<string | undefined> {
  try {
    return decodeText(await file.read());
  } catch (error) {
    reasonOf(error);
    return undefined;
  }
}
