import { LAYERS, type Layer } from "../result/result.js";
import { type CheckSpec, specOf } from "../rubric/check.js";
import type { ExerciseDefinition } from "../rubric/definitions.js";
import { listed } from "../wording/phrases.js";
import { checkId } from "./points.js";

const OPTIONS: readonly (keyof ExerciseDefinition)[] = [
  "title",
  ...LAYERS,
  "weights",
  "given",
  "entry",
  "keptIn",
  "exportsOptional",
  "timeLimit",
];

/** What is wrong with a rubric's default export, and how to fix it. Rubrics are run, not type-checked. */
export function rubricProblem(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) {
    return "It has no rubric. Write: export default defineExercise({ … }).";
  }
  const definition = value as ExerciseDefinition;
  return optionsProblem(definition) ?? checksProblem(definition);
}

function optionsProblem(definition: ExerciseDefinition): string | undefined {
  const { title, weights = {}, timeLimit = 1, given = [] } = definition;
  const stray = Object.keys(definition).find((key) => !OPTIONS.some((option) => option === key));
  if (stray) return `"${stray}" is not an option. The options are ${listed(OPTIONS)}.`;
  if (typeof title !== "string" || title === "") return 'It has no title. Add one: title: "…".';
  if (!(timeLimit > 0)) return "timeLimit must be a number of seconds above 0.";
  if (!Array.isArray(given)) return 'given must be a list, such as ["src/support.ts"].';
  for (const [layer, weight] of Object.entries(weights)) {
    if (!LAYERS.includes(layer as Layer)) return `weights has "${layer}". The layers are ${listed(LAYERS)}.`;
    if (!Number.isInteger(weight) || weight < 0) return `The weight of ${layer} must be a whole number.`;
    if (weight > 0 && !definition[layer as Layer]?.length) {
      return `${layer} has a weight and no checks. Add checks, or remove the weight.`;
    }
  }
  return undefined;
}

function checksProblem(definition: ExerciseDefinition): string | undefined {
  const earlier = new Map<string, CheckSpec>();
  const ids = new Set<string>();
  for (const layer of LAYERS) {
    const checks = definition[layer] ?? [];
    if (!Array.isArray(checks)) return `${layer} must be a list of checks in [square brackets].`;
    for (const [index, check] of checks.entries()) {
      const spec = specOf(check);
      if (!spec || Boolean(spec.rule) !== (layer === "structure")) {
        const example = layer === "structure" ? 'theClass("Cat").implements("IPet")' : 'theTests("a title")';
        return `Item ${index + 1} of ${layer} is not a ${layer} check. Write one like ${example}.`;
      }
      const id = checkId(layer, String(spec.title));
      if (earlier.has(spec.title) || ids.has(id)) return `Two checks are called "${spec.title}". Rename one.`;
      const problem = specProblem(spec, earlier);
      if (problem) return problem;
      earlier.set(spec.title, spec);
      ids.add(id);
    }
  }
  if ([...earlier.values()].some((spec) => !spec.passesByAbsence)) return undefined;
  return "It has no check that an empty file would fail. Add a structure, types or behaviour check.";
}

function specProblem(spec: CheckSpec, earlier: ReadonlyMap<string, CheckSpec>): string | undefined {
  if (!Number.isInteger(spec.points) || spec.points < 1) {
    return `"${spec.title}" is worth ${spec.points}. Give it a whole number of points, 1 or more.`;
  }
  for (const title of spec.needs) {
    const needed = earlier.get(title);
    if (!needed)
      return `"${spec.title}" needs "${title}", which is not an earlier check. Check the title and the order.`;
    if (needed.hidden && !spec.hidden) {
      return `"${spec.title}" needs the hidden check "${title}", which students cannot run. Remove that need.`;
    }
  }
  return undefined;
}
