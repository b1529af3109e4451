import type { Evidence, Location } from "../result/result.js";

/** Why a check did not pass. A check that passes gives `undefined`. */
export interface Failure extends Evidence {
  message: string;
  location?: Location | undefined;
  timeout?: true;
  /** If an earlier failure has or explains this cause, this one waits on it and is not reported again. */
  cause?: string | undefined;
  /** Further causes that this failure accounts for. */
  explains?: string[];
}

export const causes = {
  /** The answer cannot be read at all. */
  answer: "answer",
  any: "any",
  busy: "busy",
  typeError: "type-error",
  absent: (name: string): string => `absent:${name}`,
  export: (name: string): string => `export:${name}`,
  member: (name: string): string => `member:${name}`,
  misfit: (className: string): string => `misfit:${className}`,
  at: ({ file, line }: Location): string => `at:${file}:${line}`,
} as const;

export function isAbsence(failure: Failure | undefined): boolean {
  return failure?.cause?.startsWith(causes.absent("")) ?? false;
}
