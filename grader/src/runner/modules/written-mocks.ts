import { folderOfPath, joinPath } from "../../model/paths.js";
import { fileAt } from "../../model/resolve-import.js";
import type { TestFile } from "../test-file.js";
import { PACKAGE } from "./loader.js";

const FOLDER = "__mocks__";

/** The specifier of the course's mock of a module: in the `__mocks__` beside a file, or in any for a package. */
export function writtenMockOf(id: string, { exercise, environment }: TestFile): string | undefined {
  const mocks = Object.entries(exercise.modules)
    .filter(([path, { trusted, given }]) => path.includes(FOLDER) && (trusted || given))
    .map(([path]) => path);
  const places = id.startsWith(PACKAGE)
    ? mocks.map((path) => joinPath(path.slice(0, path.indexOf(FOLDER)), FOLDER, id.slice(PACKAGE.length)))
    : [joinPath(folderOfPath(id), FOLDER, id.split("/").at(-1) as string)];
  const [path] = places.flatMap((place) => fileAt(place, mocks) ?? []);
  return path && environment.metaOf(path).filename;
}
