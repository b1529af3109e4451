import type { Roster } from "../roster/roster.js";

export const FORMAT_VERSION = 1;

export const LAYERS = ["structure", "types", "behaviour"] as const;
export type Layer = (typeof LAYERS)[number];

/** A place in the student's source. The path is relative to the exercise's folder. */
export interface Location {
  file: string;
  line: number;
}

/** What is known of a failure besides its message. For a hidden check, all of it gives the test away. */
export interface Evidence {
  /** The failing test, and the line of it that failed. */
  test?: { title?: string; code?: string; location?: Location };
  expected?: string;
  received?: string;
  /** The compiler's or the test runner's own words. */
  detail?: string;
  /** What the student's code printed during that test. */
  output?: string;
}

export interface CheckResult extends Evidence {
  id: string;
  title: string;
  hidden: boolean;
  layer: Layer;
  status: "passed" | "failed" | "skipped" | "timeout";
  score: number;
  maxScore: number;
  message?: string;
  location?: Location;
  /** The first step of the rubric's hint, for a check that is not passed. */
  hint?: string;
  /** For a skipped check, the id of the check that it waits on. */
  waitingOn?: string;
}

/** Worth knowing, and of no effect on the mark. */
export interface Notice {
  message: string;
  location?: Location;
  /** It only says how a file was taken, and nobody need act on it. */
  routine?: true;
}

export interface ExerciseResult {
  id: string;
  folder: string;
  title: string;
  score: number;
  maxScore: number;
  /** False if the exercise is absent, or all that it asks for is still missing or empty. */
  started: boolean;
  checks: CheckResult[];
  /** Hidden checks that this copy of the course does not hold. They are not part of `maxScore`. */
  withheld?: { checks: number; points: number };
  notices: Notice[];
  /** The student's files that were marked, by path. */
  sources: Record<string, string>;
}

/** Whose work it is, as far as the platform's naming tells. */
export interface Identity {
  name?: string;
  login?: string;
  canvasId?: string;
  moodleId?: string;
  late?: true;
}

interface Attribution {
  id: string;
  identity?: Identity;
  /** The name on the roster, if one was given and the match is certain. */
  studentName?: string;
}

export interface GradedSubmission extends Attribution {
  status: "graded";
  /** Of the source that was marked. */
  hash: string;
  score: number;
  maxScore: number;
  exercises: ExerciseResult[];
  notices: Notice[];
}

/** Has no score: what could not be marked is never a 0. */
export interface UngradedSubmission extends Attribution {
  status: "not-graded";
  reason: string;
  /** True if the grader itself failed, and not the input. */
  graderFailed?: true;
  maxScore: number;
  exercises: [];
}

export type SubmissionResult = GradedSubmission | UngradedSubmission;

export interface Results {
  formatVersion: typeof FORMAT_VERSION;
  grader: { version: string; hash: string };
  course: {
    title: string;
    hash: string;
    exercises: {
      id: string;
      folder: string;
      title: string;
      maxScore: number;
      stub: Record<string, string>;
    }[];
  };
  seed: number;
  submissions: SubmissionResult[];
  /** Present if a roster was given. */
  roster?: Roster & {
    /** The names of students who handed in nothing. */
    missing: string[];
    /** The ids of submissions that match nobody. */
    unmatched: string[];
    ambiguous: { submissions: string[]; students: string[] }[];
  };
  /** Present if this is one part of a class, from `grade --shard`. */
  shard?: Shard & {
    /** Of the whole class: who is in it, and what they handed in. */
    classHash: string;
    classSize: number;
    /** Of this part's `submissions`. */
    checksum: string;
    /** Not matched yet, since that takes the whole class. */
    roster?: Roster;
  };
}

/** Part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function total<Key extends string>(items: readonly Record<Key, number>[], key: Key): number {
  return items.reduce((sum, item) => sum + item[key], 0);
}
