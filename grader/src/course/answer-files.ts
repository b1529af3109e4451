import { readSources } from "../shared/files.js";

export const COURSE_ONLY = /^(exercise\.ts$|(tests|hidden|alternatives|mistakes)\/)/;

/** The folder that students edit: the first of the entry's path, or `"."` if the entry lies at the top. */
export function sourceFolderOf(entry: string): string {
  return entry.includes("/") ? entry.slice(0, entry.indexOf("/")) : ".";
}

/** One of the course's own answers: the stub, the reference or an alternative. */
export function readAnswerFiles(directory: string, entry: string): Map<string, string> {
  const files = [...readSources(directory, sourceFolderOf(entry))].map(
    ([path, text]) => [path.replace(/^\.\//, ""), text] as const,
  );
  return new Map(files.filter(([path]) => !COURSE_ONLY.test(path)));
}
