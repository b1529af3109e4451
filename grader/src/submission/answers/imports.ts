import { ts } from "ts-morph";
import { resolveImport } from "../../shared/resolve-import.js";

export function specifiersIn(text: string): string[] {
  return ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
}

/** `start`, and every one of `paths` that it imports, directly or not. */
export function reachedFrom(
  start: string,
  paths: readonly string[],
  specifiersOf: (path: string) => readonly string[],
): Set<string> {
  const reached = new Set([start]);
  for (const path of reached) {
    for (const specifier of specifiersOf(path)) reached.add(resolveImport(path, specifier, paths) ?? start);
  }
  return reached;
}
