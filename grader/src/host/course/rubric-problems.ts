import { type CheckSpec, specOf } from "../../engine/rubric/check.js";
import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import { isCodeFile } from "../../model/code-files.js";
import type { Layer } from "../../model/course.js";
import { COURSE_ONLY, LAYERS } from "../../model/course.js";
import * as say from "../../wording/rubric.js";
import { compilerOptionsProblem } from "./compiler-options.js";
import { isInnerPath, projectProblem } from "./project-options.js";
import type { RubricProblem } from "./rubric-problem.js";

const OPTIONS: readonly (keyof ExerciseDefinition)[] = [
  "title",
  ...LAYERS,
  "weights",
  "given",
  "entry",
  "editable",
  "tests",
  "packages",
  "keptIn",
  "exportsOptional",
  "timeLimit",
  "compilerOptions",
];

/** What is wrong with a rubric's default export, and how to fix it. Rubrics are run, not type-checked. */
export function rubricProblem(value: unknown): RubricProblem | undefined {
  if (typeof value !== "object" || value === null) return { message: say.NO_RUBRIC };
  const definition = value as ExerciseDefinition;
  return (
    optionsProblem(definition) ??
    weightsProblem(definition) ??
    filesProblem(definition) ??
    projectProblem(definition) ??
    checksProblem(definition)
  );
}

/** The rubric's file, and the problem's line if the option or title is written out there. */
export function placeOfProblem({ about, isRepeat }: RubricProblem, file: string, text: string): string {
  const spellings = about === undefined ? [] : [`"${about}"`, `'${about}'`, `${about}:`];
  const mentionsIt = (line: string): boolean => spellings.some((spelling) => line.includes(spelling));
  const lines = text.split("\n");
  const index = isRepeat ? lines.findLastIndex(mentionsIt) : lines.findIndex(mentionsIt);
  return index < 0 ? file : `${file}:${index + 1}`;
}

function optionsProblem(definition: ExerciseDefinition): RubricProblem | undefined {
  const { title, timeLimit = 1, exportsOptional = false, compilerOptions = {} } = definition;
  const stray = Object.keys(definition).find((key) => !OPTIONS.some((option) => option === key));
  if (stray) return { about: stray, message: say.notAnOption(stray, OPTIONS) };
  if (typeof title !== "string" || title === "") return { message: say.NO_TITLE };
  if (!Number.isFinite(timeLimit) || timeLimit <= 0)
    return { about: "timeLimit", message: say.BAD_TIME_LIMIT };
  if (typeof exportsOptional !== "boolean")
    return { about: "exportsOptional", message: say.BAD_EXPORTS_OPTIONAL };
  const message = compilerOptionsProblem(compilerOptions);
  return message ? { about: "compilerOptions", message } : undefined;
}

function weightsProblem(definition: ExerciseDefinition): RubricProblem | undefined {
  const { weights = {} } = definition;
  const about = "weights";
  if (typeof weights !== "object" || weights === null) return { about, message: say.BAD_WEIGHTS };
  for (const [layer, weight] of Object.entries(weights)) {
    if (!LAYERS.includes(layer as Layer)) return { about, message: say.notALayer(layer) };
    if (!Number.isInteger(weight) || weight < 0) return { about, message: say.badWeight(layer) };
    if (weight > 0 && !definition[layer as Layer]?.length)
      return { about, message: say.weightWithoutChecks(layer) };
  }
  return undefined;
}

function filesProblem({
  entry = "index.ts",
  keptIn = ".",
  given = [],
}: ExerciseDefinition): RubricProblem | undefined {
  if (!isInnerPath(entry) || !isCodeFile(entry)) return { about: "entry", message: say.BAD_ENTRY };
  if (COURSE_ONLY.test(entry)) return { about: "entry", message: say.entryBelongsToCourse(entry) };
  if (keptIn !== "." && !isInnerPath(keptIn)) return { about: "keptIn", message: say.BAD_KEPT_IN };
  if (!Array.isArray(given) || !given.every(isInnerPath)) return { about: "given", message: say.BAD_GIVEN };
  if (given.includes(entry)) return { about: "given", message: say.entryIsGiven(entry) };
  return undefined;
}

function checksProblem(definition: ExerciseDefinition): RubricProblem | undefined {
  const earlier = new Map<string, CheckSpec>();
  for (const layer of LAYERS) {
    const checks = definition[layer] ?? [];
    if (!Array.isArray(checks)) return { about: layer, message: say.notAList(layer) };
    for (const [index, check] of checks.entries()) {
      const spec = specOf(check);
      if (!spec || Boolean(spec.rule) !== (layer === "structure"))
        return { about: layer, message: say.notACheck(index + 1, layer) };
      const { title } = spec;
      if (earlier.has(title)) return { about: title, isRepeat: true, message: say.titleTwice(title, layer) };
      if (typeof title !== "string" || title.trim() === "") return { message: say.CHECK_WITHOUT_TITLE };
      const message = checkProblem(spec, layer, earlier);
      if (message) return { about: title, message };
      earlier.set(title, spec);
    }
  }

  const all = [...earlier.values()];
  const ofOwnTests = all.find(({ ownTests }) => ownTests);
  const hasPublicFault = all.some(({ ownTests, hidden }) => ownTests === "catch" && !hidden);
  if (ofOwnTests && !hasPublicFault)
    return { about: ofOwnTests.title, message: say.noPublicFault(ofOwnTests.title) };
  return all.every((spec) => spec.passesByAbsence) ? { message: say.NOTHING_ASKED } : undefined;
}

function checkProblem(
  spec: CheckSpec,
  layer: Layer,
  earlier: ReadonlyMap<string, CheckSpec>,
): string | undefined {
  const { title, names = [], hints, points } = spec;
  const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
  if (spec.ownTests && layer !== "behaviour") return say.ownTestsInWrongLayer(title);
  if (!names.every(isText)) return say.nameNotText(title);
  if (!hints.every(isText)) return say.hintNotText(title);
  if (!Number.isInteger(points) || points < 1) return say.badWorth(title, points);
  for (const need of spec.needs) {
    const needed = earlier.get(need);
    if (!needed) return say.needsUnknown(title, need);
    if (needed.hidden && !spec.hidden) return say.needsHidden(title, need);
  }
  return undefined;
}
