import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import * as say from "../../wording/adopt.js";
import type { Assignment } from "./assignment.js";
import type { Plan } from "./plan.js";
import { otherStarterFiles } from "./sort-files.js";

export type Files = Map<string, string | Uint8Array>;

/** Tests that only the solution has are not for students' eyes. */
export function placeOfSuite(path: string, { starter }: Assignment): string {
  return starter.has(path) ? path : `hidden/${path}`;
}

/** By their path in the exercise: where each helper came from. */
function placesOfHelpers(plan: Plan, assignment: Assignment): Map<string, string> {
  const { starter } = assignment;
  const ofPublicTests = new Set([...plan.suites.filter((path) => starter.has(path)), ...plan.setupFiles]);
  for (const path of ofPublicTests) {
    const used = [...assignment.importedBy(path, plan.aliases), ...assignment.namedBy(path)];
    for (const each of used.filter((each) => plan.helpers.includes(each))) ofPublicTests.add(each);
  }
  const isPublic = (path: string): boolean => starter.has(path) || ofPublicTests.has(path);
  // A hidden test looks for its data beside itself, even where a public test has the same.
  const ofHiddenTests = plan.suites
    .filter((path) => !starter.has(path))
    .flatMap((path) => assignment.namedBy(path))
    .filter((path) => plan.helpers.includes(path));
  return new Map([
    ...plan.helpers.filter(isPublic).map((path) => [path, path] as const),
    ...[...plan.helpers.filter((path) => !isPublic(path)), ...ofHiddenTests].map(
      (path) => [`hidden/${path}`, path] as const,
    ),
  ]);
}

/** The rubric's options, in the order in which they are written. */
export function optionsOf(plan: Plan, assignment: Assignment): Omit<ExerciseDefinition, "title"> {
  const { entry, framework, environment, page, scripts, aliases, compilerOptions, given, packages } = plan;
  const { timeoutMs, mocksBetweenTests } = plan;
  return {
    keptIn: ".",
    entry,
    editable: plan.editable.filter((path) => path !== entry),
    given,
    packages,
    compilerOptions,
    tests: {
      framework,
      files: plan.suites.map((path) => placeOfSuite(path, assignment)),
      helpers: [...placesOfHelpers(plan, assignment).keys()],
      setupFiles: [...plan.setupPackages, ...plan.setupFiles],
      ...(plan.hasSkippedTests && { runSkipped: true }),
      ...(environment === "dom" && { environment }),
      ...(page && { page }),
      scripts,
      aliases,
      ...(timeoutMs && { timeoutMs }),
      ...(mocksBetweenTests && { mocksBetweenTests }),
    },
  };
}

/** Everything in the exercise's folder but its rubric, its lesson and its packages. */
export function exerciseFiles(plan: Plan, assignment: Assignment): Files {
  const stubs = [...plan.editable, ...otherStarterFiles(assignment, plan)];
  const origins = new Map([
    ...[...stubs, ...plan.given, ...plan.setupFiles].map((path) => [path, path] as const),
    ...plan.suites.map((path) => [placeOfSuite(path, assignment), path] as const),
    ...placesOfHelpers(plan, assignment),
  ]);
  const files: Files = new Map([...origins].map(([place, path]) => [place, assignment.text(path) ?? ""]));
  // Students must create these, and the handout shows them where.
  for (const path of plan.editable.filter((each) => !assignment.starter.has(each))) files.set(path, "");
  return files;
}

export function solutionFiles(
  { editable, solutionOnly }: Plan,
  { solution }: Assignment,
): Map<string, string> {
  return new Map([...editable, ...solutionOnly].map((path) => [path, solution.text(path) ?? ""]));
}

export function lessonOf({ starter }: Assignment): string | undefined {
  const path = starter.paths.find((each) => /^readme(\.md|\.txt)?$/i.test(each));
  return path && starter.text(path);
}

/** The starter's README, with the pictures that it shows. */
export function lessonFiles(assignment: Assignment, title: string, { editable }: Plan): Files {
  const { starter } = assignment;
  const lesson = lessonOf(assignment) ?? say.shortLesson(title, editable);
  const pictures = starter.paths.filter(
    (path) => /\.(png|jpe?g|gif|svg|webp)$/i.test(path) && lesson.includes(path),
  );
  const files: Files = new Map(pictures.map((path) => [path, readFileSync(join(starter.folder, path))]));
  return files.set("README.md", lesson);
}
