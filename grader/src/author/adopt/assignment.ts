import { posix } from "node:path";
import { filesImported } from "../../engine/answer/imports.js";
import { isCodeFile } from "../../model/code-files.js";
import { folderOfPath, joinPath } from "../../model/paths.js";
import { isToolSetting, liesAmongTests } from "../../model/project-files.js";
import type { Aliases } from "../../model/resolve-import.js";
import { type References, referencesIn } from "./references.js";
import type { TeachersProject } from "./teachers-project.js";

const FIXTURES_FOLDER = /(^|\/)_*(fixtures?|data|test-?data|inputs?|samples?|cases)_*$/i;

/** A starter with its solution, which may hold the whole project or only the files that differ. */
export class Assignment {
  readonly paths: readonly string[];
  readonly #references = new Map<string, References[]>();

  constructor(
    readonly starter: TeachersProject,
    readonly solution: TeachersProject,
  ) {
    this.paths = [...new Set([...starter.paths, ...solution.paths])].sort();
  }

  /** As students get it, where they do. */
  text(path: string): string | undefined {
    return this.starter.text(path) ?? this.solution.text(path);
  }

  /** True if the solution adds the file, or changes more than its spacing. */
  isChanged(path: string): boolean {
    const [before, after] = [this.starter, this.solution].map((each) => each.text(path)?.replace(/\s/g, ""));
    return after !== undefined && before !== after;
  }

  /** Of each version of the file that will be used. The starter's tests are the ones that run. */
  referencesOf(path: string): References[] {
    const texts = liesAmongTests(path)
      ? [this.text(path)]
      : [this.solution.text(path), this.starter.text(path)];
    const found =
      this.#references.get(path) ??
      [...new Set(texts)].flatMap((text) => (text === undefined ? [] : [referencesIn(path, text)]));
    this.#references.set(path, found);
    return found;
  }

  specifiersOf(path: string): string[] {
    return this.referencesOf(path).flatMap(({ imports }) => imports.map(({ specifier }) => specifier));
  }

  importedBy(path: string, aliases: Aliases): string[] {
    return this.referencesOf(path)
      .flatMap(({ imports, typeImports }) => [...imports, ...typeImports])
      .flatMap(({ specifier }) => this.filesMeant(path, specifier, aliases));
  }

  filesMeant(from: string, specifier: string, aliases: Aliases): string[] {
    const imported = filesImported(from, specifier, this.paths, aliases);
    const asset = joinPath(folderOfPath(from), specifier);
    return imported.length === 0 && specifier.startsWith(".") && this.paths.includes(asset)
      ? [asset]
      : imported;
  }

  /** The files that it seems to read, by their name or their folder's. */
  namedBy(path: string): string[] {
    const texts = this.referencesOf(path).flatMap((each) => each.texts);
    const names = new Set(texts.map((text) => posix.basename(text)));
    const isInNamedFolder = (file: string): boolean => {
      const folder = folderOfPath(file);
      return !isCodeFile(file) && FIXTURES_FOLDER.test(folder) && names.has(posix.basename(folder));
    };
    const named = this.paths.filter((file) => names.has(posix.basename(file)) || isInNamedFolder(file));
    return named.filter((file) => file !== path && !isToolSetting(file) && !/^readme\b/i.test(file));
  }
}
