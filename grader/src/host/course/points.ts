import { type CheckSpec, specOf } from "../../engine/rubric/check.js";
import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import type { CourseCheck, Layer } from "../../model/course.js";
import { LAYERS } from "../../model/course.js";
import { CourseError } from "../../model/errors.js";

const DEFAULT_WEIGHTS: Record<Layer, number> = { structure: 25, types: 25, behaviour: 50 };
const DEFAULT_TOTAL = 100;

/** The rubric's checks, each with its id and its whole points. */
export function scoredChecks(definition: ExerciseDefinition, file: string): (CourseCheck & CheckSpec)[] {
  const layers = LAYERS.filter((layer) => definition[layer]?.length);
  const defaults = layers.map((layer) => DEFAULT_WEIGHTS[layer]);
  const weights = definition.weights ? defaults : apportion(DEFAULT_TOTAL, defaults);

  return layers.flatMap((layer, position) => {
    const specs = (definition[layer] ?? []).map((check) => specOf(check) as CheckSpec);
    const weight = definition.weights?.[layer] ?? (weights[position] as number);
    const shares = specs.map(({ points }) => points);
    const points = apportion(weight, shares);
    const empty = specs[points.indexOf(0)];
    if (empty) {
      throw new CourseError(
        file,
        `With ${weight} points for ${layer}, "${empty.title}" would be worth 0. Raise its worth or the layer's weight.`,
      );
    }
    return specs.map((spec, index) => ({
      ...spec,
      id: checkId(layer, spec.title),
      layer,
      points: points[index] as number,
    }));
  });
}

export function checkId(layer: Layer, title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return `${layer}/${words.join("-")}`;
}

/** Whole numbers in proportion to `shares` that add up to `whole`; the largest remainders round up. */
export function apportion(whole: number, shares: readonly number[]): number[] {
  const sum = shares.reduce((a, b) => a + b, 0);
  const floors = shares.map((share) => Math.floor((whole * share) / sum));
  const roundedUp = shares
    .map((share, index) => ({ index, remainder: (whole * share) % sum }))
    .sort((a, b) => b.remainder - a.remainder)
    .slice(0, whole - floors.reduce((a, b) => a + b, 0))
    .map(({ index }) => index);
  return floors.map((floor, index) => floor + Number(roundedUp.includes(index)));
}
