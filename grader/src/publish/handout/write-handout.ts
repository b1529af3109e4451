import type { Exercise } from "../../model/course.js";
import { type HandoutRecord, ORIGINALS_FILE } from "../../model/handout-record.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import { readKeptStub } from "../../system/stubs.js";
import * as say from "../../wording/handout.js";
import { courseFiles, lessonFiles } from "./course-files.js";
import { asJson, type FileSet, pathsBelow, template } from "./file-set.js";
import { graderFiles } from "./grader-files.js";
import { refuseBrokenCopy, refuseSecrets, type Selection } from "./safeguards.js";
import { workspaceFiles } from "./workspace-files.js";
import { writeFolder } from "./write-folder.js";

export type Ci = "github" | "gitlab" | "none";

const CI_FILES: Record<Ci, Record<string, string>> = {
  // Classroom 50 keeps the name autograde.yaml for itself.
  github: { ".github/workflows/classroom.yml": "handout/github.yml" },
  gitlab: { ".gitlab-ci.yml": "handout/gitlab.yml" },
  none: {},
};

/** Writes nothing unless every safeguard holds. Gives notes on what the teacher may not expect. */
export async function writeHandout(folder: string, selection: Selection, ci: Ci): Promise<string[]> {
  const { course, exercises } = selection;
  const ofCourse = courseFiles(course, exercises, false);
  const teaching: FileSet = new Map([
    ...exercises.flatMap((exercise) => [...lessonFiles(exercise)]),
    ...ofCourse,
  ]);
  await refuseSecrets(teaching, selection, false);
  refuseBrokenCopy(teaching, exercises);

  const forMarking = withoutStubs(ofCourse, exercises);
  const files: FileSet = new Map([
    ...teaching,
    [ORIGINALS_FILE, originalsOf(forMarking)],
    ...graderFiles(),
    ...workspaceFiles(exercises),
    ...Object.entries(CI_FILES[ci]).map(([path, name]) => [path, template(name)] as const),
    ["README.md", say.handoutReadme(course.title, exercises, ci !== "none")],
  ]);
  writeFolder(folder, files, [...forMarking.keys()]);

  const leftOut = exercises.flatMap((exercise) =>
    pathsBelow(exercise.directory, (path) => /^hidden$|(^|\/)\./.test(path))
      .map((path) => `exercises/${exercise.folder}/${path}`)
      .filter((path) => !files.has(path)),
  );
  const changed = exercises.filter((exercise) => differsFromKeptStub(exercise, course.root));
  return [
    ...(leftOut.length > 0 ? [say.leftOut(leftOut)] : []),
    ...changed.map(({ folder }) => say.stubHasChanged(folder)),
  ];
}

/** Where an earlier handout had each push checked. */
export function recordedCi({ files }: HandoutRecord): Ci {
  const isRecorded = (ci: Ci): boolean => Object.keys(CI_FILES[ci]).some((path) => path in files);
  return (["github", "gitlab"] as const).find(isRecorded) ?? "none";
}

function withoutStubs(files: FileSet, exercises: readonly Exercise[]): FileSet {
  const stubs = exercises.flatMap((exercise) =>
    [...readAnswerFiles(exercise.directory, exercise).keys()].map(
      (path) => `exercises/${exercise.folder}/${path}`,
    ),
  );
  return new Map([...files].filter(([path]) => !stubs.includes(path)));
}

/** In one file, so that no search for tests or answers finds them twice. */
function originalsOf(files: FileSet): string {
  const encoded = [...files].map(([path, content]) => [path, Buffer.from(content).toString("base64")]);
  return asJson({ formatVersion: 1, files: Object.fromEntries(encoded) });
}

/** It may be a better stub, or the start of an answer that earns nothing yet. */
function differsFromKeptStub(exercise: Exercise, courseRoot: string): boolean {
  const kept = readKeptStub(courseRoot, exercise.folder);
  const stub = readAnswerFiles(exercise.directory, exercise);
  return kept.size > 0 && [...stub].some(([path, text]) => kept.get(path) !== text);
}
