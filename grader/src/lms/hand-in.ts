import { namesZone } from "../intake/roster/times.js";
import type { SubmissionResult } from "../model/result.js";
import type { Student } from "../model/roster.js";

/** What the platform recorded of when work came in. */
export interface HandIn {
  /** ISO 8601: `2026-10-05T21:26:00`, with `Z` or an offset after it only if `namesZone`. */
  time: string | undefined;
  namesZone: boolean;
  /** The platform itself calls it late. It may do so and give no time. */
  isFlaggedLate: boolean;
  /** The deadline that the platform has granted this student, written as `time` is. */
  extendedTo: string | undefined;
}

/** Some platforms tell it in the download, and others in the roster. */
export function handInOf({ identity }: Pick<SubmissionResult, "identity">, student?: Student): HandIn {
  const time = identity?.handedInAt ?? student?.handedInAt;
  return {
    time,
    namesZone: namesZone(time ?? ""),
    isFlaggedLate: Boolean(identity?.late ?? student?.late),
    extendedTo: student?.extendedTo,
  };
}
