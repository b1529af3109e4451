import * as v from "valibot";
import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import { BUILT_IN_PACKAGES } from "../../model/built-in-packages.js";
import { COURSE_ONLY } from "../../model/course.js";
import { ENVIRONMENTS, FRAMEWORKS } from "../../model/test-setup.js";
import * as say from "../../wording/project.js";
import { notAnOption } from "../../wording/rubric.js";
import type { RubricProblem } from "./rubric-problem.js";

export function isInnerPath(path: unknown): boolean {
  return typeof path === "string" && path.split("/").every((part) => !/^\.{0,2}$|[\\:]/.test(part));
}

const path = v.custom<string>(isInnerPath);
const paths = v.optional(v.array(path));
const texts = v.optional(v.array(v.pipe(v.string(), v.nonEmpty())));

const TEST_OPTIONS = {
  framework: v.optional(v.picklist(FRAMEWORKS)),
  files: paths,
  helpers: paths,
  setupFiles: paths,
  runSkipped: v.optional(v.boolean()),
  leftOut: v.optional(v.array(v.string())),
  environment: v.optional(v.picklist(ENVIRONMENTS)),
  page: v.optional(path),
  scripts: paths,
  aliases: v.optional(v.record(v.string(), v.string())),
  timeoutMs: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  mocksBetweenTests: v.optional(v.picklist(["clear", "reset", "restore"])),
};

/** What is wrong with a rubric's `editable`, `packages` or `tests`. */
export function projectProblem(definition: ExerciseDefinition): RubricProblem | undefined {
  const { editable = [], given = [], packages, tests = {} } = definition;
  if (!v.is(paths, editable)) return { about: "editable", message: say.notFiles("editable") };
  if (!v.is(texts, packages) || packages?.some((name) => /^[./]|[\\:]/.test(name)))
    return { about: "packages", message: say.BAD_PACKAGES };
  if (typeof tests !== "object" || tests === null || Array.isArray(tests))
    return { about: "tests", message: say.BAD_TESTS };

  for (const [name, value] of Object.entries(tests)) {
    if (!isTestOption(name)) return { about: name, message: notAnOption(name, Object.keys(TEST_OPTIONS)) };
    if (!v.is(TEST_OPTIONS[name], value)) return { about: name, message: say.BAD_TEST_OPTION[name] };
  }
  if (tests.page && tests.environment !== "dom") return { about: "page", message: say.PAGE_NEEDS_DOM };

  const ofCourse = [...given, ...listedTestPaths(definition)];
  const shared = [definition.entry ?? "", ...editable].find(
    (each) => ofCourse.includes(each) || COURSE_ONLY.test(each),
  );
  return shared ? { about: shared, message: say.editableBelongsToCourse(shared) } : undefined;
}

export function listedTestPaths({ tests = {}, packages = [] }: ExerciseDefinition): string[] {
  const { files = [], helpers = [], setupFiles = [] } = tests;
  const isFile = (name: string): boolean => !packages.includes(name) && !BUILT_IN_PACKAGES.includes(name);
  return [...new Set([...files, ...setupFiles.filter(isFile), ...helpers])];
}

function isTestOption(name: string): name is keyof typeof TEST_OPTIONS {
  return Object.hasOwn(TEST_OPTIONS, name);
}
