import { posix } from "node:path";
import { isCodeFile, withoutCodeExtension } from "../../model/code-files.js";
import { folderOfPath, joinPath } from "../../model/paths.js";
import { type Aliases, resolveImport } from "../../model/resolve-import.js";
import { type Settings, settingsIn, textsIn } from "./literal-settings.js";
import type { ProjectSettings } from "./project-settings.js";

type Alias = [name: string, path: string];

/** From tsconfig's `paths` and `outDir`, Jest's `moduleNameMapper` and Vite's `alias`. */
export function aliasesOf(tsconfig: Settings, ofFramework: Settings): Aliases {
  const base = textsIn(tsconfig.baseUrl)[0] ?? ".";
  const ofPaths = entriesOf(tsconfig.paths).map(
    ([name, path]): Alias => [name.replace(/\*$/, ""), joinPath(base, path.replace(/\*$/, ""))],
  );
  const ofVite = entriesOf(ofFramework.alias).flatMap(([name, path]): Alias[] => [
    [name, joinPath(path)],
    [`${name}/`, joinPath(path)],
  ]);
  const all = [...ofPaths, ...ofVite, ...entriesOf(ofFramework.moduleNameMapper).flatMap(fromPattern)];
  const [compiled] = textsIn(tsconfig.outDir);
  // Tests that import the compiled files get the source.
  if (compiled) all.push([`${joinPath(compiled)}/`, joinPath(textsIn(tsconfig.rootDir)[0] ?? "src")]);
  return Object.fromEntries(all.map(([name, path]) => [name, name.endsWith("/") ? `${path}/` : path]));
}

/** `require("..")` and a package's own name lead to its `main`. A monorepo has several. */
export function packageAliases(paths: readonly string[], settings: ProjectSettings, known: Aliases): Aliases {
  const manifests = paths.filter((path) => posix.basename(path) === "package.json");
  return Object.fromEntries(
    manifests.flatMap((path): Alias[] => {
      const { name, main } = settings.read([path]);
      const entry = resolveImport(path, `./${textsIn(main)[0] ?? "index"}`, paths, known);
      return entry ? [folderOfPath(path), ...textsIn(name)].map((each) => [each, entry]) : [];
    }),
  );
}

/** What lies in tsconfig's `baseUrl` or Jest's `modulePaths` can be imported with no `./`. */
export function baseAliases(paths: readonly string[], tsconfig: Settings, ofFramework: Settings): Aliases {
  const bases = [tsconfig.baseUrl, ofFramework.modulePaths, ofFramework.moduleDirectories].flatMap(textsIn);
  const aliasesBelow = (base: string): Alias[] =>
    paths.filter(isCodeFile).flatMap((path): Alias[] => {
      const [top = "", ...deeper] = posix.relative(base, path).split("/");
      if (top === "..") return [];
      const place = joinPath(base, top);
      if (deeper.length === 0) return [[withoutCodeExtension(top), place]];
      return [
        [top, place],
        [`${top}/`, `${place}/`],
      ];
    });
  return Object.fromEntries(bases.flatMap((base) => aliasesBelow(joinPath(withoutRootDir(base)))));
}

export function withoutRootDir(path: string): string {
  return path.replace(/^<rootDir>\/?/, "");
}

/** Only a plain name, or a prefix as in `"^@/(.*)$": "<rootDir>/src/$1"`. */
function fromPattern([pattern, path]: Alias): Alias[] {
  const [, name] = /^\^?([\w@~#/-]+)(?:\(\.[*+]\))?\$?$/.exec(pattern.replaceAll("\\/", "/")) ?? [];
  return name ? [[name, joinPath(withoutRootDir(path).replace(/\$1$/, ""))]] : [];
}

function entriesOf(value: unknown): Alias[] {
  return Object.entries(settingsIn(value)).flatMap(([name, paths]) =>
    textsIn(paths)
      .slice(0, 1)
      .map((path): Alias => [name, path]),
  );
}
