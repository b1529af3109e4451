import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./paths.js";

/** What declares the runner, the matchers and the spies. The rest, such as Vite, is left out and reads as `any`. */
const NEEDED =
  /^(@vitest\/(expect|runner|spy|utils)|.*\/optional-[\w-]+\.js|chai|\.\/chunks\/global\.d\..*|\.\/(tasks|types)\.d.*)$/;

/**
 * Writes vitest's own declarations as one file of ambient modules, so that the grader finds the same type
 * errors in a student's tests as an editor does. Returns the files that went in.
 */
export function writeVitestDeclarations(folder: string): string[] {
  const options = { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const find = (specifier: string, from: string): string | undefined =>
    ts.resolveModuleName(specifier, from, options, ts.sys).resolvedModule?.resolvedFileName;
  const names = new Map([[find("vitest", join(ROOT, "index.ts")) as string, "vitest"]]);
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

  const modules: string[] = [];
  for (const [path, name] of names) {
    const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.ES2022);
    const text = printer
      .printFile(file)
      .replace(/^ +|^\/\/\/.*/gm, "")
      .replace(/^(export )?declare /gm, "$1")
      .replace(/(?<=\b(?:from|import|module) )["'](.+?)["']/g, (quoted, specifier: string) => {
        const target = NEEDED.test(specifier) ? find(specifier, path) : undefined;
        if (target && !names.has(target)) names.set(target, `vitest/${names.size}`);
        return target ? `"${names.get(target)}"` : quoted;
      });
    modules.push(`declare module "${name}" {\n${text}}\n`);
  }
  writeFileSync(join(folder, "vitest.txt"), modules.join(""));
  return [...names.keys()];
}
