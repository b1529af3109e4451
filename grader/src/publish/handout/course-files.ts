import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ts } from "ts-morph";
import { bundleText } from "../../host/course/packages.js";
import { type Course, type Exercise, isHiddenFile } from "../../model/course.js";
import { CourseError } from "../../model/errors.js";
import { PACKAGES_FILE } from "../../model/package-bundle.js";
import { isRelative, resolveImport } from "../../model/resolve-import.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import { readText } from "../../system/files.js";
import * as say from "../../wording/handout.js";
import { asJson, type FileSet, pathsBelow } from "./file-set.js";

// Files are copied because they are known to be needed, so a teacher's notes and backups stay behind.

/** The least that marking needs: settings, rubrics, stubs, given files and tests. */
export function courseFiles(course: Course, exercises: readonly Exercise[], withHidden: boolean): FileSet {
  const { title, seed, markingSettings } = course;
  const files: FileSet = new Map([
    ["typegrade.json", asJson({ formatVersion: 1, title, seed, ...markingSettings })],
  ]);
  for (const exercise of exercises) {
    const { directory, folder, given, testFiles, setup } = exercise;
    const tests = [...testFiles].filter(([path]) => withHidden || !isHiddenFile(path));
    if (!withHidden) refuseHiddenImports(exercise, tests);
    for (const [path, text] of [...readAnswerFiles(directory, exercise), ...given, ...tests]) {
      files.set(`exercises/${folder}/${path}`, text);
    }
    if (setup.packages) files.set(`exercises/${folder}/${PACKAGES_FILE}`, bundleText(setup.packages));
    for (const [path, text] of rubricFiles(course.root, folder)) files.set(path, text);
  }
  const secret = [...files.keys()].find(
    (path) => path.startsWith("solutions/") || (!withHidden && /^exercises\/[^/]+\/hidden\//i.test(path)),
  );
  if (secret) throw new CourseError(join(course.root, secret), say.SECRET_IS_NEEDED);
  return files;
}

/** The lesson, and the pictures and pages in the exercise's folder that it links to. */
export function lessonFiles({ directory, folder }: Exercise): FileSet {
  const paths = pathsBelow(directory, (path) => /^hidden$|(^|\/)\./i.test(path));
  const wanted = new Set(paths.filter((path) => /^readme(\.\w+)?\.md$/i.test(path)));
  const files: FileSet = new Map();
  for (const path of wanted) {
    const file = join(directory, path);
    const text = /\.(md|ts|txt)$/i.test(path) ? readText(file) : undefined;
    files.set(`exercises/${folder}/${path}`, text ?? readFileSync(file));
    for (const link of /\.md$/i.test(path) ? linksIn(text ?? "") : []) {
      const target = posix.join(posix.dirname(path), link);
      const found = paths.find((each) => each === target || encodeURI(each) === target);
      if (found) wanted.add(found);
    }
  }
  return files;
}

function linksIn(markdown: string): string[] {
  const link = /(?:\]\(|^\[[^\]]+\]: *|\b(?:src|href)=["'])(?:<([^>#]+)|([^\s)"'#?]+))/gm;
  return [...markdown.matchAll(link)].map((match) => match[1] ?? match[2] ?? "");
}

/** The rubric, and the course's files that it imports. */
export function rubricFiles(root: string, folder: string): Map<string, string> {
  const files = new Map<string, string>();
  const reached = new Set([`exercises/${folder}/exercise.ts`]);
  for (const path of reached) {
    const text = readText(join(root, path));
    files.set(path, text);
    for (const specifier of importsOf(text)) {
      const target = `${posix.join(posix.dirname(path), specifier).replace(/\.[jt]s$/, "")}.ts`;
      if (/^(\.\.|grader)\//.test(target))
        throw new CourseError(join(root, path), say.importFromOutside(specifier));
      if (existsSync(join(root, target))) reached.add(target);
    }
  }
  return files;
}

function refuseHiddenImports({ directory, testFiles }: Exercise, tests: readonly [string, string][]): void {
  const hidden = [...testFiles.keys()].filter(isHiddenFile);
  for (const [path, text] of tests) {
    const specifier = importsOf(text).find((each) => resolveImport(path, each, hidden));
    if (specifier) throw new CourseError(join(directory, path), say.importFromHidden(specifier));
  }
}

function importsOf(text: string): string[] {
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.map(({ fileName }) => fileName)
    .filter(isRelative);
}
