import { joinPath } from "../../model/paths.js";
import type { Aliases } from "../../model/resolve-import.js";
import { type Settings, settingsIn, textsIn } from "./literal-settings.js";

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
