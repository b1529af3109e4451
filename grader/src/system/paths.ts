import { isAbsolute, relative, sep } from "node:path";

/** By the paths' text alone, so links are not followed. A folder is inside itself. */
export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}
