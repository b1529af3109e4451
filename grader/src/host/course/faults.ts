import { dirname, join } from "node:path";
import { ts } from "ts-morph";
import { syntaxErrors } from "../../engine/compiler/internals.js";
import { parse } from "../../engine/compiler/source-files.js";
import type { FaultDefinition } from "../../engine/rubric/definitions.js";
import { type CourseCheck, FAULTS_FILES, type Fault, isHiddenFile } from "../../model/course.js";
import { CourseError } from "../../model/errors.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/course.js";
import { compiledOnce } from "../compiled-once.js";
import { applyEdits } from "./edits.js";
import { runCourseFile } from "./run-course-file.js";

export function readFaults(
  rubric: string,
  checks: readonly CourseCheck[],
  given: TextFiles,
  testFiles: TextFiles,
): Map<string, Fault> {
  const faults = new Map<string, Fault>();
  const catching = checks.filter(({ ownTests }) => ownTests === "catch");
  if (catching.length === 0) return faults;
  if (given.size === 0) throw new CourseError(rubric, say.FAULTS_NEED_GIVEN);

  for (const path of FAULTS_FILES) {
    const file = join(dirname(rubric), path);
    const hidden = isHiddenFile(path);
    const titles = catching.filter((check) => check.hidden === hidden).map(({ title }) => title);
    for (const [title, definition] of testFiles.has(path) ? definitionsIn(file) : []) {
      if (!titles.includes(title)) throw new CourseError(file, say.unclaimedFault(title, hidden));
      faults.set(title, plant(title, definition, given, file));
    }
    const empty = titles.find((title) => !faults.has(title));
    if (empty) throw new CourseError(rubric, say.checkWithoutFault(empty, path));
  }
  return faults;
}

function definitionsIn(file: string): [string, FaultDefinition][] {
  const { value } = runCourseFile(file);
  const isFault = (each: Partial<FaultDefinition> | undefined): boolean =>
    typeof each?.about === "string" && Array.isArray(each.edits) && each.edits.length > 0;
  if (typeof value !== "object" || !value || Array.isArray(value) || !Object.values(value).every(isFault))
    throw new CourseError(file, say.NOT_FAULTS);
  return Object.entries(value);
}

function plant(title: string, { about, edits }: FaultDefinition, right: TextFiles, file: string): Fault {
  const [first = ""] = right.keys();
  const given = applyEdits(right, edits, first, { file, owner: "the given" });
  const changed = [...given].filter(([path, text]) => right.get(path) !== text);
  if (changed.length === 0) throw new CourseError(file, say.faultChangesNothing(title));
  const [problem] = compiledOnce(["fault", changed], () => changed.flatMap(syntaxProblemsIn));
  if (problem) throw new CourseError(file, say.faultBreaksSyntax(title, problem));
  return { about, given };
}

function syntaxProblemsIn([path, text]: [string, string]): string[] {
  const errors = syntaxErrors(parse("fault", path, text));
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}
