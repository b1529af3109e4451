import { randomFrom, type SeededRandom } from "./model/random.js";

export type { SeededRandom };

const DEFAULT_SEED = "1";

/**
 * Call it inside each test, with a label of its own. The values then depend on the run's seed and
 * the label alone, and not on which other tests ran first.
 */
export function seededRandom(label: string): SeededRandom {
  return randomFrom(`${process.env.TYPEGRADE_SEED ?? DEFAULT_SEED}:${label}`);
}
