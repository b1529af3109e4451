import { type CheckSpec, specOf } from "../../engine/rubric/check.js";
import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import type { Layer } from "../../model/course.js";
import { COURSE_ONLY, LAYERS } from "../../model/course.js";
import { nearest } from "../../model/nearest.js";
import { listed } from "../../wording/phrases.js";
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
  "compilerOptions",
];

/** What is wrong with a rubric's default export, and how to fix it. Rubrics are run, not type-checked. */
export function rubricProblem(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) {
    return "It has no rubric. Write: export default defineExercise({ … }).";
  }
  const definition = value as ExerciseDefinition;
  return optionsProblem(definition) ?? filesProblem(definition) ?? checksProblem(definition);
}

/** The rubric's file, and the line of the title or option that a problem opens with, where that is written out. */
export function placeNamedBy(problem: string, file: string, text: string): string {
  const [, quoted] = /^(?:Two checks are called )?"(.+?)"/.exec(problem) ?? [];
  const option = OPTIONS.find((name) => new RegExp(`^(\\w+ \\w+ of )?${name} `).test(problem));
  const marks = quoted ? [`"${quoted}"`, `'${quoted}'`, `${quoted}:`] : option ? [`${option}:`] : [];
  const lines = text
    .split("\n")
    .flatMap((line, index) => (marks.some((mark) => line.includes(mark)) ? [index + 1] : []));
  return lines.length > 0 ? `${file}:${problem.startsWith("Two") ? lines.at(-1) : lines[0]}` : file;
}

function optionsProblem(definition: ExerciseDefinition): string | undefined {
  const { title, weights = {}, timeLimit = 1, exportsOptional = false } = definition;
  const stray = Object.keys(definition).find((key) => !OPTIONS.some((option) => option === key));
  if (stray) {
    const guess = nearest(stray, OPTIONS);
    return `"${stray}" is not an option. ${guess ? `Did you mean ${guess}?` : `The options are ${listed(OPTIONS)}.`}`;
  }
  if (typeof title !== "string" || title === "") return 'It has no title. Add one: title: "…".';
  if (!Number.isFinite(timeLimit) || timeLimit <= 0) return "timeLimit must be a number of seconds above 0.";
  if (typeof exportsOptional !== "boolean") return "exportsOptional must be true or false, with no quotes.";
  if (typeof weights !== "object" || weights === null)
    return "weights must give points to layers, such as { structure: 40, behaviour: 60 }.";
  for (const [layer, weight] of Object.entries(weights)) {
    if (!LAYERS.includes(layer as Layer)) return `weights has "${layer}". The layers are ${listed(LAYERS)}.`;
    if (!Number.isInteger(weight) || weight < 0) return `The weight of ${layer} must be a whole number.`;
    if (weight > 0 && !definition[layer as Layer]?.length) {
      return `${layer} has a weight and no checks. Add checks, or remove the weight.`;
    }
  }
  return undefined;
}

function filesProblem({
  entry = "index.ts",
  keptIn = ".",
  given = [],
}: ExerciseDefinition): string | undefined {
  if (!isInnerPath(entry) || !/(?<!\.d)\.ts$/.test(entry))
    return 'entry must be a .ts file inside the exercise\'s folder, written with /, such as "src/main.ts".';
  if (COURSE_ONLY.test(entry))
    return `entry cannot be "${entry}": that place belongs to the course. Use another, such as "src/main.ts".`;
  if (keptIn !== "." && !isInnerPath(keptIn))
    return 'keptIn must be a folder inside a submission, written with / and none at either end, such as "labs/lab2", or "." for its top.';
  if (!Array.isArray(given) || !given.every(isInnerPath))
    return 'given must be a list of files inside the exercise\'s folder, such as ["src/support.ts"].';
  if (given.includes(entry))
    return `given lists the entry, so no answer would be read. Take "${entry}" off the list.`;
  return undefined;
}

function isInnerPath(path: unknown): boolean {
  return typeof path === "string" && path.split("/").every((part) => !/^\.{0,2}$|[\\:]/.test(part));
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
      if (spec.ownTests && layer !== "behaviour")
        return `"${spec.title}" runs the student's own tests. Move it to behaviour.`;
      const id = checkId(layer, String(spec.title));
      if (earlier.has(spec.title) || ids.has(id)) return `Two checks are called "${spec.title}". Rename one.`;
      const problem = specProblem(spec, earlier);
      if (problem) return problem;
      earlier.set(spec.title, spec);
      ids.add(id);
    }
  }
  const own = [...earlier.values()].filter(({ ownTests }) => ownTests);
  if (own.length > 0 && !own.some(({ ownTests, hidden }) => ownTests === "catch" && !hidden))
    return `"${own[0]?.title}" marks the student's own tests, and they have no public fault to try them on. Add theFault("a title").`;
  if ([...earlier.values()].some((spec) => !spec.passesByAbsence)) return undefined;
  return "It has no check that an empty file would fail. Add a structure, types or behaviour check.";
}

function specProblem(spec: CheckSpec, earlier: ReadonlyMap<string, CheckSpec>): string | undefined {
  if (typeof spec.title !== "string" || spec.title.trim() === "")
    return 'A check has no title. Give it one in quotes, as in theTests("a title").';
  if (!(spec.names ?? []).every((name) => typeof name === "string" && name !== ""))
    return `"${spec.title}" has a name that is not text. Give each name in quotes, with commas between.`;
  if (!spec.hints.every((step) => typeof step === "string" && step !== ""))
    return `"${spec.title}" has a hint that is not text. Write .hint("a nudge", "the syntax").`;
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
