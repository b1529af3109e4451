import { folderOfPath, joinPath } from "./paths.js";

/**
 * The one rule for relative imports, shared by the type checker and the test runner: no extension,
 * `.js` or `.ts`, and any letter case if that leaves one file. JSON and plain JavaScript come after TypeScript.
 */
export function resolveImport(from: string, specifier: string, paths: readonly string[]): string | undefined {
  if (!isRelative(specifier)) return undefined;
  const written = joinPath(folderOfPath(from), specifier.normalize());
  const stem = written.replace(/\.[jt]s$/i, "");
  const candidates = /\.(json|[cm]js)$/i.test(written)
    ? [written, `${written}.ts`]
    : [`${stem}.ts`, `${stem}.d.ts`, `${stem}/index.ts`, `${stem}.js`, `${stem}.json`];
  const exact = candidates.find((candidate) => paths.includes(candidate));
  if (exact) return exact;
  for (const candidate of candidates) {
    const matches = paths.filter((path) => path.toLowerCase() === candidate.toLowerCase());
    if (matches.length === 1) return matches[0];
  }
  return undefined;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}
