import { existsSync, lstatSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { LIMITS } from "../../intake/limits.js";
import type { Exercise } from "../../model/course.js";
import type { Submission } from "../../model/submission.js";
import { readText } from "../../system/files.js";
import { isInside } from "../../system/paths.js";
import { pathsBelow } from "../handout/file-set.js";
import type { Marked } from "./service.js";

/** Results name a file from its exercise's folder. Annotations need the path that the student gave it. */
export function filePlaces(
  checkout: string,
  { answers }: Submission,
  exercises: readonly Exercise[],
): Marked["pathTo"] {
  const top = topAround(checkout);
  let byText: Map<string, string> | undefined;

  function withSameText(text: string | undefined): string | undefined {
    if (text === undefined) return undefined;
    byText ??= sourcesByText(checkout);
    return byText.get(text);
  }

  return ({ folder }, file) => {
    const usual = `exercises/${folder}/${file}`;
    const keptIn = exercises.find((each) => each.folder === folder)?.keptIn;
    const known = [usual, `${folder}/${file}`, ...(keptIn ? [`${keptIn}/${file}`] : [])];
    const marked = answers.get(folder)?.files.get(file);
    const inPlace = known.find((each) => existsSync(join(checkout, each)));
    // A stub can lie in the usual place while a copy elsewhere was marked.
    const isMarked = inPlace !== undefined && sourceAt(join(checkout, inPlace)) === marked;
    const path = (isMarked ? inPlace : withSameText(marked)) ?? inPlace ?? usual;
    return relative(top, join(checkout, path)).replaceAll(sep, "/");
  };
}

/** GitHub places annotations by their path from the top of the workspace. */
function topAround(checkout: string): string {
  const workspace = resolve(process.env.GITHUB_WORKSPACE || checkout);
  return isInside(checkout, workspace) ? workspace : checkout;
}

function sourceAt(path: string): string | undefined {
  const stats = lstatSync(path);
  return stats.isFile() && stats.size <= LIMITS.fileBytes ? readText(path) : undefined;
}

function sourcesByText(checkout: string): Map<string, string> {
  const found = new Map<string, string>();
  try {
    for (const path of pathsBelow(checkout, (each) => /(^|\/)\./.test(each))) {
      const text = /\.ts$/i.test(path) ? sourceAt(join(checkout, path)) : undefined;
      if (text !== undefined) found.set(text, path);
    }
  } catch {
    // A zip, or a folder that cannot be listed. The marks stand, and files get their usual names.
  }
  return found;
}
