import { join } from "node:path";
import { ts } from "ts-morph";
import { isCodeFile } from "../../model/code-files.js";
import { type Exercise, isHiddenFile } from "../../model/course.js";
import { isRelative } from "../../model/resolve-import.js";
import type { TextFiles } from "../../model/text-files.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import * as say from "../../wording/site.js";
import { rubricFiles } from "../handout/course-files.js";

const FOR_RUBRICS = ["typegrade", "ts-morph"];
/** Modules that the runner offers in Node, and site/runner/node/modules.ts has no stand-in for. */
const WITH_NO_PORT = ["path/win32", "querystring", "readline", "zlib"];
/** What the runner offers of `node:crypto`, and a browser could do only by making the code wait. */
const NEEDS_NODES_CRYPTO =
  /\b(createHash|createHmac|create(Dec|C)ipheriv|pbkdf2(Sync)?|scrypt(Sync)?|timingSafeEqual)\b/;

/** Why this exercise cannot be checked in a browser, if it cannot. */
export function obstacleTo(exercise: Exercise, courseRoot: string): string | undefined {
  const { folder, given, testFiles } = exercise;
  const [rubricImport] = importsIn(rubricFiles(courseRoot, folder)).filter(
    ({ specifier }) => !FOR_RUBRICS.includes(specifier),
  );
  if (rubricImport) return say.needsModule(rubricImport.path, rubricImport.specifier);

  const reference = readAnswerFiles(join(courseRoot, "solutions", folder), exercise);
  const publicTests = [...testFiles].filter(([path]) => !isHiddenFile(path));
  const code = new Map([...reference, ...given, ...publicTests]);
  for (const { path, specifier } of importsIn(code)) {
    const name = specifier.replace(/^node:/, "");
    if (WITH_NO_PORT.includes(name)) return say.needsModule(path, specifier);
    const [member] = (name === "crypto" && NEEDS_NODES_CRYPTO.exec(code.get(path) ?? "")) || [];
    if (member) return say.needsMember(path, member, specifier);
  }
  return undefined;
}

/** Those that are not of the course's own files. */
function importsIn(files: TextFiles): { path: string; specifier: string }[] {
  return [...files]
    .filter(([path]) => isCodeFile(path))
    .flatMap(([path, text]) =>
      ts
        .preProcessFile(text, true, true)
        .importedFiles.map(({ fileName }) => ({ path, specifier: fileName })),
    )
    .filter(({ specifier }) => !isRelative(specifier));
}
