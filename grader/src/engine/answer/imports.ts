import { ts } from "ts-morph";
import type { Notice } from "../../model/notice.js";
import { folderOfPath, joinPath } from "../../model/paths.js";
import { type Aliases, resolveImport, resolveTypes } from "../../model/resolve-import.js";
import type { TextFiles } from "../../model/text-files.js";
import { otherLetterCase } from "../../wording/answer.js";
import { locationOf } from "../compiler/source-files.js";
import type { PreparedAnswer } from "./prepared-answer.js";

export function specifiersIn(text: string): string[] {
  return [...new Set(ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName))];
}

/** The file that runs, and the `.d.ts` file that describes it if there is one. */
export function filesImported(
  from: string,
  specifier: string,
  paths: readonly string[],
  aliases?: Aliases,
): string[] {
  const found = [resolveImport, resolveTypes].flatMap(
    (resolve) => resolve(from, specifier, paths, aliases) ?? [],
  );
  return [...new Set(found)];
}

/** Gives a function from a file to itself and every one of `paths` that it imports, directly or not. */
export function reachAmong(paths: readonly string[], texts: TextFiles): (start: string) => Set<string> {
  const imports = new Map<string, string[]>();
  function importsOf(path: string): string[] {
    const found =
      imports.get(path) ??
      specifiersIn(texts.get(path) ?? "").flatMap((each) => filesImported(path, each, paths));
    imports.set(path, found);
    return found;
  }
  return (start) => {
    const reached = new Set([start]);
    for (const path of reached) for (const imported of importsOf(path)) reached.add(imported);
    return reached;
  };
}

/** The grader forgives a path's letter case, as Windows and macOS do. The compiler on Linux does not. */
export function letterCaseNotices({ exercise, files }: PreparedAnswer): Notice[] {
  const paths = [...files.keys()];
  const own = [...files].filter(([path]) => !exercise.given.has(path));
  return own.flatMap(([path, file]) =>
    file.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier }) => {
      const specifier = moduleSpecifier.getText().slice(1, -1);
      const target = resolveImport(path, specifier, paths);
      const stem = joinPath(folderOfPath(path), specifier.normalize()).replace(/\.[cm]?[jt]sx?$/i, "");
      if (!target || stem === "." || target.startsWith(stem)) return [];
      return [{ message: otherLetterCase(specifier, target), location: locationOf(moduleSpecifier) }];
    }),
  );
}
