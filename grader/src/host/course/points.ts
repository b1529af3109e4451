import { type CheckSpec, specOf } from "../../engine/rubric/check.js";
import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import { apportion, sumOf } from "../../model/apportion.js";
import type { CourseCheck, Layer } from "../../model/course.js";
import { LAYERS } from "../../model/course.js";
import type { CourseSettings } from "../../model/course-settings.js";
import { CourseError } from "../../model/errors.js";
import * as say from "../../wording/rubric.js";

type Weights = Record<Layer, number>;

const DEFAULT_WEIGHTS: Weights = { structure: 25, types: 25, behaviour: 50 };
/** Whole points, halves or quarters. These add up exactly, which tenths would not. */
const PARTS_OF_A_POINT = [1, 2, 4];
const MOST_PARTS = Math.max(...PARTS_OF_A_POINT);

/** Where to send the teacher if the points cannot be shared out. */
interface Origin {
  folder: string;
  rubricFile: string;
  settingsFile: string;
}

/** The rubric's checks, each with its id and its points. */
export function scoredChecks(
  definition: ExerciseDefinition,
  courseWeights: CourseSettings["weights"],
  origin: Origin,
): (CourseCheck & CheckSpec)[] {
  const layers = LAYERS.filter((layer) => definition[layer]?.length);
  const weights = weightsOf(layers, definition, { ...DEFAULT_WEIGHTS, ...courseWeights } as Weights, origin);

  return layers.flatMap((layer, position) => {
    const specs = (definition[layer] ?? []).map((check) => specOf(check) as CheckSpec);
    const weight = weights[position] as number;
    const isCoursesWeight = courseWeights !== undefined && definition.weights?.[layer] === undefined;
    const points = (isCoursesWeight ? finePoints : wholePoints)(weight, specs, layer, origin);
    const ids = checkIds(layer, specs);
    return specs.map((spec, index) => ({
      ...spec,
      id: ids[index] as string,
      layer,
      points: points[index] as number,
    }));
  });
}

/** What each exercise of the course is worth. */
export function totalWeight(courseWeights: CourseSettings["weights"]): number {
  return sumOf(Object.values({ ...DEFAULT_WEIGHTS, ...courseWeights } as Weights));
}

/** The rubric's own weights come first. With none, its layers grow to make up for one that it leaves out. */
function weightsOf(
  layers: readonly Layer[],
  definition: ExerciseDefinition,
  usual: Weights,
  origin: Origin,
): number[] {
  const weights = layers.map((layer) => definition.weights?.[layer] ?? usual[layer]);
  if (sumOf(layers.map((layer) => usual[layer])) === 0 && sumOf(weights) === 0)
    throw new CourseError(origin.settingsFile, say.noWeightLeft(origin.folder, layers));
  return definition.weights ? weights : apportion(sumOf(Object.values(usual)), weights);
}

function wholePoints(weight: number, specs: readonly CheckSpec[], layer: Layer, origin: Origin): number[] {
  const points = apportion(weight, worthOf(specs));
  const empty = specs[points.indexOf(0)];
  if (empty) throw new CourseError(origin.rubricFile, say.worthNothing(weight, layer, empty.title));
  return points;
}

/** A rubric was not written for the course's weights, so points are split where a check would otherwise get none. */
function finePoints(weight: number, specs: readonly CheckSpec[], layer: Layer, origin: Origin): number[] {
  if (weight === 0) return specs.map(() => 0);
  for (const parts of PARTS_OF_A_POINT) {
    const shares = apportion(weight * parts, worthOf(specs));
    if (!shares.includes(0)) return shares.map((share) => share / parts);
  }
  const afterOneEach = weight * MOST_PARTS - specs.length;
  if (afterOneEach < 0)
    throw new CourseError(origin.settingsFile, say.tooFewPoints(weight, layer, specs.length, origin.folder));
  return apportion(afterOneEach, worthOf(specs)).map((share) => (share + 1) / MOST_PARTS);
}

/** Titles such as "1 + 1" and "1 - 1" have the same words. The later one gets a number, after a `--` that no title gives. */
function checkIds(layer: Layer, specs: readonly CheckSpec[]): string[] {
  const timesUsed = new Map<string, number>();
  return specs.map(({ title }) => {
    const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    const id = `${layer}/${words.join("-")}`;
    const count = (timesUsed.get(id) ?? 0) + 1;
    timesUsed.set(id, count);
    return count === 1 ? id : `${id}--${count}`;
  });
}

function worthOf(specs: readonly CheckSpec[]): number[] {
  return specs.map(({ points }) => points);
}
