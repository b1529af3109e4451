import { posix } from "node:path";
import { isCompanionFile, isDataFile } from "../../model/data-files.js";
import type { Notice } from "../../model/notice.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/intake.js";
import { LIMITS } from "../limits.js";
import { below, type File } from "../tree/tree.js";
import { textIfReadable, unreadNotice } from "./sources.js";

/** Settings, which never count, and source under another name. */
const NEVER_READ = /(^|\/)(package(-lock)?\.json|[jt]sconfig[^/]*\.json|pnpm-[^/]*\.yaml)$|\.ts\.\w+$/i;

/**
 * Reads the data and plain JavaScript among `others`, which lie beside `source`. What does not fit is left out,
 * and never stops the marking.
 */
export async function readCompanions(
  others: Iterable<readonly [string, File]>,
  source: TextFiles,
  shownAs: string,
): Promise<{ texts: Map<string, string>; notices: Notice[] }> {
  const isCompiled = (path: string): boolean => source.has(path.replace(/\.[cm]?js$/i, ".ts"));
  const code = [...source.values()].join("\n");
  const wanted = [...others]
    .filter(([path]) => isCompanionFile(path) && !NEVER_READ.test(path) && !isCompiled(path))
    .map(([path, file], index) => ({
      path,
      file,
      isNamed: index < LIMITS.exerciseFiles && isNamedIn(code, path),
    }))
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || a.file.size - b.file.size);

  const texts = new Map<string, string>();
  const leftOut: typeof wanted = [];
  let room: number = LIMITS.dataBytes;
  for (const each of wanted) {
    const fits = texts.size < LIMITS.dataFiles && each.file.size <= Math.min(room, LIMITS.dataFileBytes);
    const text = fits ? await textIfReadable(each.file) : undefined;
    if (text === undefined) leftOut.push(each);
    else texts.set(each.path, text);
    if (fits) room -= each.file.size;
  }
  if (leftOut.length === 0) return { texts, notices: [] };
  const message = say.dataLeftOut(
    leftOut.map(({ path }) => below(shownAs, path)),
    LIMITS,
  );
  return { texts, notices: [leftOut.some(({ isNamed }) => isNamed) ? unreadNotice(message) : { message }] };
}

/** True if the code seems to read or import the file. An import may leave out the extension. */
export function isNamedIn(code: string, path: string): boolean {
  const { base, name } = posix.parse(path);
  return code.includes(isDataFile(path) ? base : `/${name}`);
}
