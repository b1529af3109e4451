import { InputError } from "../model/errors.js";
import type { Deadline } from "../model/final-mark.js";
import { isoIn, machineZone } from "../teacher/lateness/time-zones.js";
import { readTypedTime } from "../teacher/lateness/typed-time.js";
import { optionProblems } from "../wording/lateness.js";
import type { OutOptions } from "./out-options.js";

export function chosenDeadline({ due, latePenalty, lateCap }: OutOptions): Deadline | undefined {
  if (due === undefined) {
    if (latePenalty !== undefined || lateCap !== undefined) throw new InputError(optionProblems.needsDue);
    return undefined;
  }
  if (lateCap !== undefined && latePenalty === undefined) throw new InputError(optionProblems.needsPenalty);
  try {
    const { instant, zone } = readTypedTime(due, machineZone());
    return { due: isoIn(zone, instant), timeZone: zone, penalty: latePenalty ?? 0, cap: lateCap ?? 100 };
  } catch (error) {
    throw error instanceof InputError ? new InputError(optionProblems.due(error.message)) : error;
  }
}
