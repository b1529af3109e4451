import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isCodeFile } from "../model/code-files.js";
import { type AnswerLayout, COURSE_ONLY, type Project, sourceFolderOf } from "../model/course.js";
import { isDataFile } from "../model/data-files.js";
import { byName } from "../model/text-files.js";
import { readSources, readText } from "./files.js";

/** One of the course's own answers: the stub, the reference or an alternative. */
export function readAnswerFiles(directory: string, { entry, project }: AnswerLayout): Map<string, string> {
  if (project) {
    const paths = filesBelow(directory).filter((path) => isInProjectAnswer(path, project));
    return new Map(paths.map((path) => [path, readText(join(directory, path))]));
  }
  const files = [...readSources(directory, sourceFolderOf(entry))].map(
    ([path, text]) => [path.replace(/^\.\//, ""), text] as const,
  );
  return new Map(files.filter(([path]) => !COURSE_ONLY.test(path)));
}

function isInProjectAnswer(path: string, { editable, testPaths }: Project): boolean {
  if (editable.includes(path)) return true;
  if (COURSE_ONLY.test(path) || testPaths.includes(path)) return false;
  // At the top of an exercise's folder, text may be the teacher's notes.
  return isCodeFile(path) || (isDataFile(path) && path.includes("/"));
}

function filesBelow(base: string, folder = ""): string[] {
  if (!existsSync(join(base, folder))) return [];
  return readdirSync(join(base, folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort(byName)
    .flatMap((entry) => {
      if (entry.isDirectory()) return filesBelow(base, `${folder}${entry.name}/`);
      return entry.isFile() ? [folder + entry.name] : [];
    });
}
