import { folderOfPath, joinPath } from "./paths.js";

/** Imports that stand for paths. A key that ends in `/` is a prefix. */
export type Aliases = Readonly<Record<string, string>>;

const FOR_RUNNING = [".ts", ".tsx", "/index.ts", "/index.tsx", ".js", ".jsx", ".cjs", ".mjs"];
const LAST_RESORTS = ["/index.js", "/index.jsx", ".d.ts", ".json"];
const FOR_TYPES = [".ts", ".tsx", ".d.ts", ...FOR_RUNNING];

/**
 * The one rule for imports of files, shared by the type checker and the test runner: no extension, `.js` or `.ts`,
 * and any letter case if that leaves one file. JSON and plain JavaScript come after TypeScript.
 */
export function resolveImport(
  from: string,
  specifier: string,
  paths: readonly string[],
  aliases: Aliases = {},
): string | undefined {
  return resolve(placesMeant(from, specifier, aliases), paths, FOR_RUNNING);
}

/** The same, but `till.d.ts` comes before the `till.js` that it describes. */
export function resolveTypes(
  from: string,
  specifier: string,
  paths: readonly string[],
  aliases: Aliases = {},
): string | undefined {
  return resolve(placesMeant(from, specifier, aliases), paths, FOR_TYPES);
}

/** The file among `paths` that stands for one that a rubric names, as `Bank.ts` may for `bank.js`. */
export function fileAt(path: string, paths: readonly string[]): string | undefined {
  return paths.includes(path) ? path : resolveImport("", `./${path}`, paths);
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

export function isAliased(specifier: string, aliases: Aliases): boolean {
  return aliased(specifier, aliases).length > 0;
}

/** A hidden test may keep the imports that it had before it was moved below `hidden/`. */
function placesMeant(from: string, specifier: string, aliases: Aliases): string[] {
  if (!isRelative(specifier)) return aliased(specifier, aliases);
  const origins = new Set([from, from.replace(/^hidden\//, "")]);
  const places = [...origins].map((origin) => joinPath(folderOfPath(origin), specifier.normalize()));
  return [...places, ...places.flatMap((place) => aliased(place, aliases))];
}

function aliased(specifier: string, aliases: Aliases): string[] {
  return Object.entries(aliases)
    .filter(([alias]) => specifier === alias || (alias.endsWith("/") && specifier.startsWith(alias)))
    .map(([alias, path]) => joinPath(path, specifier.slice(alias.length).normalize()));
}

function resolve(
  places: readonly string[],
  paths: readonly string[],
  endings: readonly string[],
): string | undefined {
  const candidates = places.flatMap((place) => candidatesFor(place, endings));
  const exact = candidates.find((candidate) => paths.includes(candidate));
  if (exact) return exact;
  for (const candidate of candidates) {
    const matches = paths.filter((path) => path.toLowerCase() === candidate.toLowerCase());
    if (matches.length === 1) return matches[0];
  }
  return undefined;
}

function candidatesFor(place: string, endings: readonly string[]): string[] {
  if (/\.(json|[cm]ts|d\.ts)$/i.test(place)) return [place, `${place}.ts`];
  if (/\.[cm]js$/i.test(place)) {
    const plain = place.replace(/[cm]js$/i, "js");
    return [place, `${place}.ts`, place.replace(/js$/i, "ts"), ...candidatesFor(plain, endings)];
  }
  const stem = place.replace(/\.[jt]sx?$/i, "");
  return [...endings, ...LAST_RESORTS].map((ending) => joinPath(stem + ending));
}
