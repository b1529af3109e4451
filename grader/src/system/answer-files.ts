import { COURSE_ONLY, sourceFolderOf } from "../model/course.js";
import { readSources } from "./files.js";

/** One of the course's own answers: the stub, the reference or an alternative. */
export function readAnswerFiles(directory: string, entry: string): Map<string, string> {
  const files = [...readSources(directory, sourceFolderOf(entry))].map(
    ([path, text]) => [path.replace(/^\.\//, ""), text] as const,
  );
  return new Map(files.filter(([path]) => !COURSE_ONLY.test(path)));
}
