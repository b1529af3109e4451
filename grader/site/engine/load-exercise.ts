import { type LoadedExercise, type Rule, specOf } from "../../src/engine/rubric/check.js";
import type { ExerciseDefinition } from "../../src/engine/rubric/definitions.js";
import { guardedRule } from "../../src/host/course/own-rules.js";
import * as typegrade from "../../src/index.js";
import { resolveImport } from "../../src/model/resolve-import.js";
import { rubricPath, type SiteExercise } from "../../src/model/site.js";
import type { TextFiles } from "../../src/model/text-files.js";
import { morph } from "./compiler.cjs";

/** By folder. The engine keeps what it has compiled for an exercise with the object. */
const loaded = new Map<string, LoadedExercise>();

/** `site` has read and checked the exercise. Only its rules are code, so only they are made here. */
export function loadExercise({ exercise, rubric }: SiteExercise): LoadedExercise {
  const known = loaded.get(exercise.folder);
  if (known) return known;

  const path = rubricPath(exercise);
  const specs = (runRubric(rubric, path).structure ?? []).map(specOf);
  const course = { exercise, readReference: () => new Map(), placeOf: () => path };
  const rules = new Map<string, Rule>();
  const structureChecks = exercise.checks.filter(({ layer }) => layer === "structure");
  for (const [index, { id, title, custom }] of structureChecks.entries()) {
    const rule = specs[index]?.rule;
    if (rule) rules.set(id, custom ? guardedRule(rule, title, course) : rule);
  }
  const withRules = { ...exercise, rules };
  loaded.set(exercise.folder, withRules);
  return withRules;
}

function runRubric(files: TextFiles, rubric: string): ExerciseDefinition {
  const modules = new Map<string, { default?: unknown }>();

  function load(path: string): { default?: unknown } {
    const known = modules.get(path);
    if (known) return known;
    const exports = {};
    modules.set(path, exports);
    const run = new Function("exports", "require", files.get(path) ?? "");
    run(exports, (specifier: string) => importFrom(path, specifier));
    return exports;
  }

  function importFrom(path: string, specifier: string): unknown {
    if (specifier === "typegrade") return typegrade;
    if (specifier === "ts-morph") return morph();
    return load(resolveImport(path, specifier, [...files.keys()]) ?? specifier);
  }

  return load(rubric).default as ExerciseDefinition;
}
