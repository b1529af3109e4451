import { existsSync, readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type Zippable, zipSync } from "fflate";
import { InputError } from "../model/errors.js";
import { writeWhole } from "../system/files.js";
import * as say from "../wording/autograde.js";
import { courseFiles } from "./handout/course-files.js";
import { type FileSet, template } from "./handout/file-set.js";
import { GRADER_BIN, graderFiles } from "./handout/grader-files.js";
import { refuseBrokenCopy, refuseSecrets, type Selection } from "./handout/safeguards.js";
import { isProgram, writeFolder } from "./handout/write-folder.js";

const MIB = 1024 * 1024;
/** For the .tar.gz that Classroom 50 makes of the folder. */
const CLASSROOM50_LIMIT = 10 * MIB;
const TAR_HEADER_BYTES = 512;
const UNIX = 3;

/** A folder for the teacher's classroom50 repository. It is served to anyone, so it is checked as a handout is. */
export async function writeClassroom50(
  folder: string,
  selection: Selection,
  withHidden: boolean,
): Promise<void> {
  const course = courseFiles(selection.course, selection.exercises, withHidden);
  await refuseSecrets(course, selection, withHidden);
  const files = withGrader(course, selection, ["classroom50/autograder.py"]);

  const contents = [...files.values()].map((content) => Buffer.from(content));
  const packed = gzipSync(Buffer.concat(contents)).length + files.size * TAR_HEADER_BYTES;
  if (packed > CLASSROOM50_LIMIT)
    throw new InputError(say.bundleTooLarge(packed / MIB, CLASSROOM50_LIMIT / MIB));
  writeFolder(folder, files);
}

/** The zip to upload as an assignment's autograder. */
export async function writeGradescope(
  file: string,
  selection: Selection,
  withHidden: boolean,
): Promise<void> {
  if (existsSync(file) && !isEarlierZip(file)) throw new InputError(say.notOurZip(file));
  const course = courseFiles(selection.course, selection.exercises, withHidden);
  const files = withGrader(course, selection, ["gradescope/setup.sh", "gradescope/run_autograder"]);

  const entries: Zippable = {};
  for (const [path, content] of files) {
    const mode = isProgram(content) ? 0o100755 : 0o100644;
    entries[path] = [Buffer.from(content), { os: UNIX, attrs: mode * 2 ** 16 }];
  }
  writeWhole(file, zipSync(entries));
}

function withGrader(course: FileSet, { exercises }: Selection, entryPoints: readonly string[]): FileSet {
  refuseBrokenCopy(course, exercises);
  const scripts = [...entryPoints, "find-node.sh"].map(
    (path) => [path.replace(/.*\//, ""), template(path)] as const,
  );
  return new Map([...scripts, ...course, ...graderFiles()]);
}

/** A zip keeps its names uncompressed. */
function isEarlierZip(file: string): boolean {
  if (!statSync(file).isFile()) return false;
  const bytes = readFileSync(file);
  return (
    bytes.subarray(0, 2).toString() === "PK" &&
    [GRADER_BIN, "run_autograder"].every((name) => bytes.includes(name))
  );
}
