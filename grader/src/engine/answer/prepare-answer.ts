import type { ts } from "ts-morph";
import { isCodeFile } from "../../model/code-files.js";
import { type Exercise, editableFiles } from "../../model/course.js";
import { causes, type Failure } from "../../model/failure.js";
import { fileAt } from "../../model/resolve-import.js";
import type { HandedIn } from "../../model/submission.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/answer.js";

import { isJson, parse } from "../compiler/source-files.js";
import { explainSyntaxErrors, syntaxErrorsOf } from "../diagnostics/explain-diagnostic.js";
import { confineAmbient, globalDeclarationFiles } from "./ambient.js";
import { unexportedNames, withExportList } from "./implicit-exports.js";
import { filesImported, specifiersIn } from "./imports.js";
import { parseWithinLimits, type Unread } from "./parse-limits.js";
import type { PreparedAnswer } from "./prepared-answer.js";
import { FAILS_TO_LOAD, hasSeparateParts } from "./separate-parts.js";
import { filesImportedByTests } from "./tested-files.js";

const TEST_FOLDER = /^(tests|hidden)\//i;

/** Gives a failure if no check can run at all. */
export function prepareAnswer(exercise: Exercise, handedIn: HandedIn | undefined): PreparedAnswer | Failure {
  const { entry, folder, given, setup } = exercise;
  if (!handedIn) return { message: say.notHandedIn(folder), cause: causes.absent(entry) };
  const texts = new Map([...ownFiles(handedIn.files, exercise), ...given]);
  const hasParts = hasSeparateParts(exercise);
  if (hasParts && !fileAt(entry, [...texts.keys()])) texts.set(entry, "");
  const paths = [...texts.keys()];
  const entryPath = fileAt(entry, paths);
  if (!entryPath)
    return { message: say.noEntryFile(entry, [...handedIn.files.keys()]), cause: causes.answer };

  const files = new Map<string, ts.SourceFile>();
  const unread: Unread[] = [];
  const broken = new Map<string, Failure>();
  const editable = editableFiles(exercise).flatMap((path) => filesImported("", `./${path}`, paths));
  const reached = new Set([
    entryPath,
    ...given.keys(),
    ...editable,
    ...filesImportedByTests(exercise, paths),
  ]);
  for (const path of reached) {
    // Other data is read while the code runs, and is nothing to the compiler.
    if (!isCodeFile(path) && !isJson(path)) continue;
    const parsed = parseWithinLimits(folder, path, texts.get(path) as string);
    if (!parsed) return { message: say.tooInvolved(path), cause: causes.answer };
    const syntaxError = explainSyntaxErrors(syntaxErrorsOf(parsed.file));
    if (syntaxError) {
      const failure = { ...syntaxError, cause: causes.answer };
      if (!hasParts || isJson(path)) return failure;
      broken.set(path, failure);
      files.set(path, parse(folder, path, FAILS_TO_LOAD));
      continue;
    }
    files.set(path, parsed.file);
    unread.push(...parsed.unread);
    for (const specifier of specifiersIn(parsed.file.text)) {
      for (const imported of filesImported(path, specifier, paths, setup.aliases)) reached.add(imported);
    }
  }

  const implicitExports = exercise.exportsOptional ? unexportedNames(entryPath, files) : [];
  if (implicitExports.length > 0) {
    const { text } = files.get(entryPath) as ts.SourceFile;
    files.set(entryPath, parse(folder, entryPath, withExportList(text, implicitExports)));
  }
  const spare = new Map([...texts].filter(([path]) => !reached.has(path)));
  const all = new Map([...files, ...globalDeclarationFiles(folder, spare, files)]);
  return { exercise, spare, unread, broken, implicitExports, ...confineAmbient(exercise, all) };
}

/** Drops the student's copies of given files, in any letter case, and whatever could pass for the tests' own. */
function ownFiles(files: TextFiles, { given, entry, testFiles }: Exercise): [string, string][] {
  const names = [...given.keys(), ...testFiles.keys()].map((path) => path.toLowerCase());
  return [...files].filter(
    ([path]) => path === entry || !(names.includes(path.toLowerCase()) || TEST_FOLDER.test(path)),
  );
}
