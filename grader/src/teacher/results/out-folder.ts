import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { PLATFORM_FILE_NAMES } from "../../lms/platform-files.js";
import { InputError } from "../../model/errors.js";
import { outProblems } from "../../wording/teacher.js";
import { RESULTS_FILE } from "./write-results.js";

export const OUT_FILES = {
  results: RESULTS_FILE,
  gradebook: "gradebook.csv",
  report: "report.html",
} as const;
export const OUT_FOLDERS = { feedback: "feedback", earlier: "earlier", store: ".typegrade" } as const;

const ALL_FILES = [...Object.values(OUT_FILES), ...PLATFORM_FILE_NAMES];

const PARTIAL = /\.(\d+)\.partial$/;

/** Refuses a folder in which writing would change something that was given to read. */
export function protectInputs(out: string, inputs: readonly string[]): void {
  // What is in `earlier/` is never written again, so it may be read.
  const targets = [...ALL_FILES, OUT_FOLDERS.feedback, OUT_FOLDERS.store].map((name) => join(out, name));
  for (const input of inputs) {
    if (!existsSync(input)) continue;
    if (isWithin(out, input)) throw new InputError(outProblems.insideInput(out, input));
    if (targets.some((target) => isWithin(input, target)))
      throw new InputError(outProblems.overInput(out, input));
  }
}

/** Makes the folder and proves that it can be written, so that no marking is done in vain. */
export function prepareOutFolder(out: string): void {
  const folders = [out, ...Object.values(OUT_FOLDERS).map((name) => join(out, name))];
  let path = out;
  try {
    mkdirSync(out, { recursive: true });
    for (path of folders.filter((folder) => existsSync(folder))) {
      const probe = join(path, `probe.${process.pid}.partial`);
      writeFileSync(probe, "probe");
      rmSync(probe);
      removeLeftovers(path);
    }
    for (path of ALL_FILES.map((name) => join(out, name))) {
      if (!existsSync(path)) continue;
      // On Windows, this is how a file that is open in Excel shows itself.
      closeSync(openSync(path, "r+"));
    }
  } catch (error) {
    throw new InputError(outProblems.unwritable(path, (error as NodeJS.ErrnoException).code ?? ""));
  }
}

/** A full disk or a locked file is the user's to put right, and no failure of the grader. */
export async function explainingWriteFailures<Outcome>(
  place: string,
  write: () => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  try {
    return await write();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code && syscall) throw new InputError(outProblems.unwritable(place, code));
    throw error;
  }
}

/** The half-written files of runs that were killed. */
function removeLeftovers(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const writer = PARTIAL.exec(entry.name)?.[1];
    if (writer && entry.isFile() && !isRunning(Number(writer)))
      rmSync(join(folder, entry.name), { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isWithin(path: string, folder: string): boolean {
  const way = relative(realPlace(folder), realPlace(path));
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** With links followed, as far as the path exists. */
function realPlace(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPlace(dirname(path)), basename(path));
  }
}
