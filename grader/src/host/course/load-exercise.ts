import { existsSync } from "node:fs";
import { join } from "node:path";
import { isStackOverflow } from "../../engine/compiler/budget.js";
import type { LoadedExercise, Rule } from "../../engine/rubric/check.js";
import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import { type CourseCheck, type Exercise, type ExerciseName, isHiddenFile } from "../../model/course.js";
import { markingSettingsOf } from "../../model/course-settings.js";
import { CourseError, messageOf } from "../../model/errors.js";
import { readSources, readText } from "../../system/files.js";
import { hashOf } from "../../system/hash.js";
import { readKeptStub } from "../../system/stubs.js";
import { ruleThrew } from "../../wording/course.js";
import { readFaults } from "./faults.js";
import { scoredChecks } from "./points.js";
import { readSettings } from "./read-settings.js";
import { placeNamedBy, rubricProblem } from "./rubric-problems.js";
import { type CourseFile, runCourseFile } from "./run-course-file.js";
import { checkTestFiles } from "./test-problems.js";

const DEFAULT_ENTRY = "src/index.ts";
const DEFAULT_TIME_LIMIT = 2;

export function loadExercise(courseRoot: string, name: ExerciseName): LoadedExercise {
  const directory = join(courseRoot, "exercises", name.folder);
  const file = rubricFile({ directory });
  const rubric = runCourseFile(file);
  const { value, sources } = rubric;
  const problem = rubricProblem(value);
  if (problem) throw new CourseError(placeNamedBy(problem, file, sources[0] ?? ""), problem);
  const definition = value as ExerciseDefinition;
  const settings = markingSettingsOf(readSettings(courseRoot));
  const hasSettings = Object.keys(settings).length > 0;

  const given = new Map(
    (definition.given ?? []).map((path) => {
      if (existsSync(join(directory, path))) return [path, readText(join(directory, path))];
      // A student who has deleted it can still work.
      const kept = readKeptStub(courseRoot, name.folder).get(path);
      if (kept !== undefined) return [path, kept];
      throw new CourseError(
        file,
        `The given file ${path} does not exist. Put it back, or take it off the list.`,
      );
    }),
  );
  const testFiles = new Map([...readSources(directory, "tests"), ...readSources(directory, "hidden")]);
  const hasHiddenTests = [...testFiles.keys()].some(isHiddenFile);
  const rules = new Map<string, Rule>();
  const checks: CourseCheck[] = [];
  for (const { rule, ...check } of scoredChecks(definition, file)) {
    checks.push(check);
    if (rule) rules.set(check.id, blamingRubric(rule, check.title, rubric));
  }
  const held = checks.filter((check) => hasHiddenTests || !check.hidden);

  const exercise: LoadedExercise = {
    ...name,
    title: definition.title,
    directory,
    entry: definition.entry ?? DEFAULT_ENTRY,
    keptIn: definition.keptIn,
    exportsOptional: definition.exportsOptional ?? false,
    timeLimit: definition.timeLimit ?? DEFAULT_TIME_LIMIT,
    syntaxSlips: settings.syntaxSlips,
    compilerOptions: { ...settings.compilerOptions, ...definition.compilerOptions },
    checks: held,
    rules,
    withheld: checks.filter((check) => !hasHiddenTests && check.hidden),
    given,
    faults: readFaults(file, held, given, testFiles),
    testFiles,
    hash: hashOf([name.folder, sources, given, testFiles, ...(hasSettings ? [settings] : [])]),
  };
  checkTestFiles(courseRoot, exercise);
  return exercise;
}

/** An error in a teacher's own rule is a mistake in the course, whichever answer set it off. */
function blamingRubric(rule: Rule, title: string, rubric: CourseFile): Rule {
  return (answer) => {
    try {
      return rule(answer);
    } catch (error) {
      // The compiler's budget stops a rule with an overflow or with an error that has no message.
      const place = isStackOverflow(error) || !messageOf(error) ? undefined : rubric.placeOf(error);
      throw place ? new CourseError(place, ruleThrew(title, messageOf(error))) : error;
    }
  };
}

export function rubricFile({ directory }: Pick<Exercise, "directory">): string {
  return join(directory, "exercise.ts");
}
