import { InputError } from "../../model/errors.js";
import * as say from "../../wording/autograde.js";
import { classroom50 } from "./classroom50.js";
import { github } from "./github.js";
import { gradescope } from "./gradescope.js";
import { junit } from "./junit.js";
import type { Service } from "./service.js";

/**
 * In the order that they are looked for. Classroom 50 runs inside GitHub Actions, and JUnit suits any CI.
 * Gradescope is last: it is known by files, which a student could commit, and its log shows hidden values.
 */
const SERVICES = new Map<string, Service>([
  ["classroom50", classroom50],
  ["github-classroom", github],
  ["junit", junit],
  ["gradescope", gradescope],
]);

export function chooseService(name: string | undefined, folder: string): Service {
  const found =
    name === undefined ? [...SERVICES.values()].find((each) => each.isHere(folder)) : SERVICES.get(name);
  if (found) return found;
  throw new InputError(say.noPlatform(name, [...SERVICES.keys()]));
}
