import { InputError } from "../shared/errors.js";
import * as say from "../wording/platforms.js";
import { classroom50 } from "./classroom50.js";
import { github } from "./github.js";
import { gradescope } from "./gradescope.js";
import { junit } from "./junit.js";
import type { Platform } from "./platform.js";

/**
 * In the order that they are looked for. Classroom 50 runs inside GitHub Actions, and JUnit suits any CI.
 * Gradescope is last: it is known by files, which a student could commit, and its log shows hidden values.
 */
const PLATFORMS = new Map<string, Platform>([
  ["classroom50", classroom50],
  ["github-classroom", github],
  ["junit", junit],
  ["gradescope", gradescope],
]);

export function choosePlatform(name: string | undefined, folder: string): Platform {
  const found =
    name === undefined ? [...PLATFORMS.values()].find((each) => each.isHere(folder)) : PLATFORMS.get(name);
  if (found) return found;
  throw new InputError(say.noPlatform(name, [...PLATFORMS.keys()]));
}
