import { isBuiltin } from "node:module";
import { builtInPackages } from "../../host/course/test-modules.js";
import { BUILT_IN_PACKAGES } from "../../model/built-in-packages.js";
import type { CompilerOptions } from "../../model/compiler-options.js";
import { liesAmongTests } from "../../model/project-files.js";
import { type Aliases, isRelative } from "../../model/resolve-import.js";
import type { Framework } from "../../model/test-setup.js";
import type { Assignment } from "./assignment.js";
import { type Obstacle, obstacleKindOf, obstacleKindOfCall } from "./obstacles.js";

const STYLE_OR_PICTURE = /\.(css|s[ac]ss|less|svg|png|jpe?g|gif|webp)$/i;

const TOOL =
  /^@(types|babel|swc|vitejs|jest|vitest|typescript-eslint)\/|^(ts-|babel|eslint|webpack|jest|mocha|jasmine|karma|vite|parcel|rollup)|^(typescript|tsx|prettier|nodemon|react-scripts|web-vitals|nyc|c8|expect|@testing-library\/.*)$/;

interface Context {
  framework: Framework;
  aliases: Aliases;
  compilerOptions: CompilerOptions;
}

/** Sorts the imports that lead out of the assignment into those to bundle and those that cannot work. */
export function findPackages(
  paths: readonly string[],
  assignment: Assignment,
  { framework, aliases, compilerOptions }: Context,
): { packages: string[]; obstacles: Obstacle[] } {
  const packages = new Set<string>();
  const obstacles = new Map<string, Obstacle>();
  const builtIn = builtInPackages(framework);
  for (const file of paths) {
    const references = assignment.referencesOf(file);
    for (const { specifier, line } of references.flatMap(({ imports }) => imports)) {
      const isOwn = assignment.filesMeant(file, specifier, aliases).length > 0;
      if (builtIn.includes(specifier) || STYLE_OR_PICTURE.test(specifier)) continue;
      const kind = isOwn && !specifier.endsWith(".node") ? undefined : obstacleKindOf(specifier, assignment);
      if (kind) obstacles.set(`${file} ${specifier}`, { kind, specifier, file, line });
      else if (!isOwn && !isRelative(specifier) && !isBuiltin(specifier)) packages.add(specifier);
    }
    for (const call of references.flatMap(({ calls }) => calls)) {
      const kind = obstacleKindOfCall(call.specifier, liesAmongTests(file));
      if (kind && !obstacles.has(`${file} ${kind}`))
        obstacles.set(`${file} ${kind}`, { ...call, kind, file });
    }
    if (compilerOptions.jsx !== "react" && references.some(({ hasJsx }) => hasJsx))
      packages.add(`${compilerOptions.jsxImportSource ?? "react"}/jsx-runtime`);
  }
  return { packages: [...packages].sort(), obstacles: [...obstacles.values()] };
}

/** Those of a project's dependencies that are no tools, and that could work here. */
export function offeredPackages(dependencies: readonly string[], assignment: Assignment): string[] {
  return dependencies.filter(
    (name) =>
      !TOOL.test(name) &&
      !BUILT_IN_PACKAGES.includes(name) &&
      !isBuiltin(name) &&
      !obstacleKindOf(name, assignment),
  );
}
