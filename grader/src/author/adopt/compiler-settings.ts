import * as v from "valibot";
import { type CompilerOptions, CompilerOptionsSchema } from "../../model/compiler-options.js";
import { folderOfPath, joinPath } from "../../model/paths.js";
import { isRelative } from "../../model/resolve-import.js";
import { type Settings, settingsIn, textsIn } from "./literal-settings.js";
import type { ProjectSettings } from "./project-settings.js";

const MOST_EXTENDED = 10;
const OLDEST_TARGET = "es2015";

/** The `compilerOptions` of the project's tsconfig.json, over those of the files that it extends. */
export function tsconfigOf(settings: ProjectSettings, path = "tsconfig.json", depth = 0): Settings {
  const file = settings.read([path, depth === 0 ? "jsconfig.json" : `${path}.json`]);
  const bases = depth < MOST_EXTENDED ? textsIn(file.extends).filter(isRelative) : [];
  const inherited = bases.map((base) => tsconfigOf(settings, joinPath(folderOfPath(path), base), depth + 1));
  return Object.assign({}, ...inherited, settingsIn(file.compilerOptions));
}

/** Those that change what code does when it runs. The grader's own `lib` serves for any project. */
export function optionsThatMatter(tsconfig: Settings): CompilerOptions {
  const { lib: _lib, ...settable } = CompilerOptionsSchema.entries;
  const target = textsIn(tsconfig.target)[0]?.toLowerCase();
  const wanted: Settings = { ...tsconfig, target: /^es[35]$/.test(target ?? "") ? OLDEST_TARGET : target };
  if (!wanted.experimentalDecorators) wanted.emitDecoratorMetadata = undefined;
  const kept = Object.entries(settable).filter(
    ([name, schema]) => wanted[name] !== undefined && v.is(schema, wanted[name]),
  );
  return Object.fromEntries(kept.map(([name]) => [name, wanted[name]]));
}
