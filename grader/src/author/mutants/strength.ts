import type { Exercise } from "../../model/course.js";
import type { Mutant } from "./mutants.js";

export const REQUIRED_PERCENT = 95;

/** How well an exercise's checks tell its reference from the mutants of it. */
export interface Strength {
  exercise: Exercise;
  mutants: number;
  /** How many lost nothing but the check that the code compiles. They count as caught. */
  caughtByCompilerOnly: number;
  /** They count as not caught, with a reason or without. */
  survivors: { mutant: Mutant; reason: string | undefined }[];
  /** Names in survivors.json that no survivor has. */
  staleReasons: string[];
}

/** Rounded down to a tenth, so that a figure below the mark never shows as reaching it. */
export function percentCaught({ mutants, survivors }: Strength): number {
  return mutants === 0 ? 0 : Math.floor((1000 * (mutants - survivors.length)) / mutants) / 10;
}

export function isStrong(strength: Strength): boolean {
  return percentCaught(strength) >= REQUIRED_PERCENT && strength.survivors.every(({ reason }) => reason);
}
