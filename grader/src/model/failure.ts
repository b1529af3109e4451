import type { Evidence } from "./check-result.js";
import type { Location } from "./location.js";

/** Why a check did not pass. A check that passes gives `undefined`. */
export interface Failure extends Evidence {
  message: string;
  location?: Location | undefined;
  timeout?: true;
  /** The work is there, under another name or in another place. The check's own hints would mislead. */
  isMisnamed?: true;
  /** If an earlier failure has or explains this cause, this one waits on it and is not reported again. */
  cause?: string | undefined;
  /** Further causes that this failure accounts for. */
  explains?: string[];
  /** Causes that another check puts better. If any check reports one, even a later check, this one waits. */
  symptomOf?: string[];
}

export const causes = {
  /** The answer cannot be read at all. */
  answer: "answer",
  /** Also `Function`, `String` and `Number`. */
  any: "any",
  busy: "busy",
  typeError: "type-error",
  absent: (name: string): string => `absent:${name}`,
  export: (name: string): string => `export:${name}`,
  member: (name: string): string => `member:${name}`,
  misfit: (className: string): string => `misfit:${className}`,
  /** The parameters or result of a function or a constructor. */
  signature: (name: string): string => `signature:${name}`,
  at: ({ file, line }: Location): string => `at:${file}:${line}`,
  /** One member as one place declares it, however many types inherit it from there. */
  memberAt: (name: string, { file, line }: Location): string => `member:${name}:${file}:${line}`,
} as const;

export function isAbsence(failure: Failure | undefined): boolean {
  return failure?.cause?.startsWith(causes.absent("")) ?? false;
}
