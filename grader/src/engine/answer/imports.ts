import { ts } from "ts-morph";
import { resolveImport } from "../../model/resolve-import.js";
import type { TextFiles } from "../../model/text-files.js";

export function specifiersIn(text: string): string[] {
  return [...new Set(ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName))];
}

/** Gives a function from a file to itself and every one of `paths` that it imports, directly or not. */
export function reachAmong(paths: readonly string[], texts: TextFiles): (start: string) => Set<string> {
  const imports = new Map<string, string[]>();
  function importsOf(path: string): string[] {
    const found =
      imports.get(path) ??
      specifiersIn(texts.get(path) ?? "").flatMap((each) => resolveImport(path, each, paths) ?? []);
    imports.set(path, found);
    return found;
  }
  return (start) => {
    const reached = new Set([start]);
    for (const path of reached) for (const imported of importsOf(path)) reached.add(imported);
    return reached;
  };
}
