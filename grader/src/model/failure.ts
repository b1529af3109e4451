import type { Evidence } from "./check-result.js";
import type { Location } from "./location.js";
import type { Notice } from "./notice.js";

/**
 * Why a check did not pass. A check that passes gives `undefined`.
 *
 * One fault in the student's code can fail many checks, and is shown only once. So a failure names
 * faults, each by a label from `causes`. None of this changes a mark.
 */
export interface Failure extends Evidence {
  message: string;
  location?: Location | undefined;
  timeout?: true;
  /** The work is there, under another name or in another place. The check's own hints would mislead. */
  isMisnamed?: true;
  /** Added to the exercise's notices, to tell the teacher of a doubt about this failure. */
  notice?: Notice;
  /** The fault that this failure tells the student about. */
  cause?: string | undefined;
  /** Further faults that are gone once this failure is mended. */
  alsoCovers?: string[];
  /** Faults that would lead to this failure, the likeliest first. It cannot tell whether they are there. */
  mayFollowFrom?: string[];
  /** The check's other failures. One is shown in place of this one if another check has shown this one's fault. */
  otherFailures?: Failure[];
}

const lineOf = ({ file, line }: Location): string => `${file}:${line}`;

export const causes = {
  /** This file of the answer cannot be read at all. */
  unreadable: (file: string): string => `unreadable:${file}`,
  /** Some `any`, `Function`, `String` or `Number`, wherever it is. */
  any: "any",
  /** The `any` in one declaration. */
  anyAt: (place: Location): string => `any:${lineOf(place)}:${place.column}`,
  /** The type checker ran past its limit. */
  busy: "busy",
  /** The answer stops as it is loaded, at this place or for this reason. */
  load: (fault: string): string => `load:${fault}`,
  /** Some type error, wherever it is. */
  typeError: "type-error",
  /** Work that has not been started. */
  absent: (name: string): string => `absent:${name}`,
  /** A name that is written, and cannot be used as it is. */
  export: (name: string): string => `export:${name}`,
  /** A member of this name, whoever owns it. */
  member: (name: string): string => `member:${name}`,
  /** A member that this class or interface lacks, hides or should not have. */
  memberOf: (owner: string, name: string): string => `member:${owner}.${name}`,
  /** One member as one place declares it, however many types inherit it from there. */
  memberAt: (name: string, place: Location): string => `member:${name}:${lineOf(place)}`,
  /** A member that should be readonly. */
  writable: (name: string, place: Location): string => `writable:${name}:${lineOf(place)}`,
  /** A class that cannot be used as its interface. */
  misfit: (className: string): string => `misfit:${className}`,
  /** The parameters of a function or a constructor. */
  parameters: (name: string): string => `parameters:${name}`,
  /** The type that a function returns. */
  result: (name: string): string => `result:${name}`,
  /** A line that crashes, or that the compiler refuses. */
  at: (place: Location): string => `at:${lineOf(place)}`,
  /** A line with a type error of a kind that can also make a test fail there. */
  misbehavesAt: (place: Location): string => `misbehaves:${lineOf(place)}`,
} as const;

export function isAbsence(failure: Failure | undefined): boolean {
  return failure?.cause?.startsWith(causes.absent("")) ?? false;
}

export function isUnreadable(failure: Failure | undefined): boolean {
  return failure?.cause?.startsWith(causes.unreadable("")) ?? false;
}

export function isLoadFailure(failure: Failure | undefined): boolean {
  return failure?.cause?.startsWith(causes.load("")) ?? false;
}
