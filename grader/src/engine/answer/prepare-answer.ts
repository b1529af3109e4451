import { ts } from "ts-morph";
import type { Exercise } from "../../model/course.js";
import { isDataFile } from "../../model/data-files.js";
import { causes, type Failure } from "../../model/failure.js";
import { resolveImport } from "../../model/resolve-import.js";
import type { HandedIn } from "../../model/submission.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/answer.js";

import { isJson, parse } from "../compiler/source-files.js";
import { explainSyntaxErrors, syntaxErrorsOf } from "../diagnostics/explain-diagnostic.js";
import { confineAmbient, globalDeclarationFiles } from "./ambient.js";
import { unexportedNames, withExportList } from "./implicit-exports.js";
import { parseWithinLimits, type Unread } from "./parse-limits.js";
import type { PreparedAnswer } from "./prepared-answer.js";
import { filesImportedByTests } from "./tested-files.js";

const TEST_FOLDER = /^(tests|hidden)\//i;

/** Gives a failure if no check can run at all. */
export function prepareAnswer(exercise: Exercise, handedIn: HandedIn | undefined): PreparedAnswer | Failure {
  const { entry, folder, given } = exercise;
  if (!handedIn) return { message: say.notHandedIn(folder), cause: causes.absent(entry) };
  const texts = new Map([...ownFiles(handedIn.files, exercise), ...given]);
  const paths = [...texts.keys()];
  const entryPath = resolveImport("", `./${entry}`, paths);
  if (!entryPath)
    return { message: say.noEntryFile(entry, [...handedIn.files.keys()]), cause: causes.answer };

  const files = new Map<string, ts.SourceFile>();
  const unread: Unread[] = [];
  const reached = new Set([entryPath, ...given.keys(), ...filesImportedByTests(exercise, paths)]);
  for (const path of reached) {
    // Other data is read while the code runs, and is nothing to the compiler.
    if (isDataFile(path) && !isJson(path)) continue;
    const parsed = parseWithinLimits(folder, path, texts.get(path) as string);
    if (!parsed) return { message: say.tooInvolved(path), cause: causes.answer };
    const syntaxError = explainSyntaxErrors(syntaxErrorsOf(parsed.file));
    if (syntaxError) return { ...syntaxError, cause: causes.answer };
    files.set(path, parsed.file);
    unread.push(...parsed.unread);
    for (const { fileName } of ts.preProcessFile(parsed.file.text).importedFiles) {
      reached.add(resolveImport(path, fileName, paths) ?? entryPath);
    }
  }

  const implicitExports = exercise.exportsOptional ? unexportedNames(entryPath, files) : [];
  if (implicitExports.length > 0) {
    const { text } = files.get(entryPath) as ts.SourceFile;
    files.set(entryPath, parse(folder, entryPath, withExportList(text, implicitExports)));
  }
  const spare = new Map([...texts].filter(([path]) => !reached.has(path)));
  const all = new Map([...files, ...globalDeclarationFiles(folder, spare, files)]);
  return { exercise, spare, unread, implicitExports, ...confineAmbient(exercise, all) };
}

/** Drops the student's copies of given files, in any letter case, and whatever could pass for the tests' own. */
function ownFiles(files: TextFiles, { given, entry }: Exercise): [string, string][] {
  const names = [...given.keys()].map((path) => path.toLowerCase());
  return [...files].filter(
    ([path]) => path === entry || !(names.includes(path.toLowerCase()) || TEST_FOLDER.test(path)),
  );
}
