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
import { forgottenExports } from "./forgotten-exports.js";
import { unexportedNames, withExportList } from "./implicit-exports.js";
import { filesImported, specifiersIn } from "./imports.js";
import { parseWithinLimits, type Unread } from "./parse-limits.js";
import type { PreparedAnswer } from "./prepared-answer.js";
import { FAILS_TO_LOAD, hasSeparateParts } from "./separate-parts.js";
import { filesImportedByTests } from "./tested-files.js";

const TEST_FOLDER = /^(tests|hidden)\//i;

/** Gives a failure if no check can run at all. */
export function prepareAnswer(exercise: Exercise, handedIn: HandedIn | undefined): PreparedAnswer | Failure {
  const { entry, folder, given } = exercise;
  if (!handedIn) return { message: say.notHandedIn(folder), cause: causes.absent(entry) };
  const texts = new Map([...ownFiles(handedIn.files, exercise), ...given]);
  const hasParts = hasSeparateParts(exercise);
  if (hasParts && !fileAt(entry, [...texts.keys()])) texts.set(entry, "");
  const paths = [...texts.keys()];
  const entryPath = fileAt(entry, paths);
  if (!entryPath)
    return { message: say.noEntryFile(entry, [...handedIn.files.keys()]), cause: causes.unreadable(entry) };

  const editable = editableFiles(exercise).flatMap((path) => filesImported("", `./${path}`, paths));
  const tested = filesImportedByTests(exercise, paths);
  const shown = readFrom([entryPath, ...given.keys(), ...editable, ...tested.public], texts, exercise);
  const fatal = [...shown.broken].find(([path]) => !hasParts || isJson(path));
  if (fatal) return fatal[1];
  // At home there are no hidden tests, so what only they reach must sway no other check.
  const hidden = readFrom(tested.hidden, texts, exercise, shown.reached);
  const files = new Map([...shown.files, ...hidden.files]);

  const implicitExports = exercise.exportsOptional ? unexportedNames(entryPath, files) : [];
  if (implicitExports.length > 0) {
    const { text } = files.get(entryPath) as ts.SourceFile;
    files.set(entryPath, parse(folder, entryPath, withExportList(text, implicitExports)));
  }
  const spare = new Map([...texts].filter(([path]) => !shown.reached.has(path) && !hidden.reached.has(path)));
  const all = new Map([...files, ...globalDeclarationFiles(folder, spare, files)]);
  const confined = confineAmbient(exercise, all);
  return {
    exercise,
    spare,
    unread: shown.unread,
    broken: new Map([...shown.broken, ...hidden.broken]),
    forHiddenTests: hidden.reached,
    implicitExports,
    ...confined,
    notices: [...confined.notices, ...forgottenExports(exercise, shown.files)],
  };
}

interface Reading {
  reached: Set<string>;
  files: Map<string, ts.SourceFile>;
  unread: Unread[];
  broken: Map<string, Failure>;
}

/** Parses these files and all that they import, except those that are `known`. */
function readFrom(
  starts: readonly string[],
  texts: TextFiles,
  { folder, setup }: Exercise,
  known: ReadonlySet<string> = new Set(),
): Reading {
  const paths = [...texts.keys()];
  const isNew = (path: string): boolean => !known.has(path);
  const reading: Reading = {
    reached: new Set(starts.filter(isNew)),
    files: new Map(),
    unread: [],
    broken: new Map(),
  };
  for (const path of reading.reached) {
    // Other data is read while the code runs, and is nothing to the compiler.
    if (!isCodeFile(path) && !isJson(path)) continue;
    const parsed = parseWithinLimits(folder, path, texts.get(path) as string);
    const problem = parsed
      ? explainSyntaxErrors(syntaxErrorsOf(parsed.file))
      : { message: say.tooInvolved(path) };
    if (!parsed || problem) {
      reading.broken.set(path, { ...(problem as Failure), cause: causes.unreadable(path) });
      if (!isJson(path)) reading.files.set(path, parse(folder, path, FAILS_TO_LOAD));
      continue;
    }
    reading.files.set(path, parsed.file);
    reading.unread.push(...parsed.unread);
    const imported = specifiersIn(parsed.file.text).flatMap((specifier) =>
      filesImported(path, specifier, paths, setup.aliases),
    );
    for (const each of imported.filter(isNew)) reading.reached.add(each);
  }
  return reading;
}

/** Drops the student's copies of given files, in any letter case, and whatever could pass for the tests' own. */
function ownFiles(files: TextFiles, { given, entry, testFiles }: Exercise): [string, string][] {
  const names = [...given.keys(), ...testFiles.keys()].map((path) => path.toLowerCase());
  return [...files].filter(
    ([path]) => path === entry || !(names.includes(path.toLowerCase()) || TEST_FOLDER.test(path)),
  );
}
