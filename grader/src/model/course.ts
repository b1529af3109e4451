import type { CompilerOptions } from "./compiler-options.js";
import type { MarkingSettings, SyntaxSlips } from "./course-settings.js";
import type { TestSetup } from "./test-setup.js";
import type { TextFiles } from "./text-files.js";

export const LAYERS = ["structure", "types", "behaviour"] as const;
export type Layer = (typeof LAYERS)[number];

export interface ExerciseName {
  /** `shapes` */
  id: string;
  /** `01-shapes` */
  folder: string;
}

/** A course as its folder and `typegrade.json` describe it. Reading it runs no rubric. */
export interface Course {
  root: string;
  title: string;
  seed: number;
  markingSettings: MarkingSettings;
  /** Every exercise in the folder. */
  exercises: readonly ExerciseName[];
  /** Those that count when none is named. */
  counted: readonly ExerciseName[];
}

export type Kind = "interface" | "class" | "function" | "type";

/** What one check asks of one name. With it, a rule can leave a fault to the check that it belongs to. */
export interface Demand {
  name: string;
  kind: Kind;
  members?: readonly string[];
  /** What it should extend or implement. */
  bases?: readonly string[];
  optionalMembers?: readonly string[];
  /** True if the name may require no other members. */
  isExact?: boolean;
}

/** What a rubric says of one check. */
export interface CheckSettings {
  title: string;
  points: number;
  hints: readonly string[];
  /** Titles of earlier checks. */
  needs: readonly string[];
  hidden: boolean;
  /** The exports that the rule speaks of. */
  names?: readonly string[];
  /** True for a check that an empty file, or the stub, would pass. */
  passesByAbsence?: boolean;
  /** What it asks of the student's own tests: to pass on the right code, or to catch its fault. */
  ownTests?: "pass" | "catch";
  demand?: Demand;
  /** Set for a check of the whole code that the grader supplies, whatever title it is given. */
  wholeCodeRule?: "avoidsAny" | "avoidsSuppressions" | "compiles";
  /** True for a rule that the course wrote. */
  custom?: boolean;
}

export interface CourseCheck extends CheckSettings {
  id: string;
  layer: Layer;
}

/** A wrong version of the given code, which the student's own tests should catch. */
export interface Fault {
  about: string;
  /** All the given files, with the fault in them. */
  given: TextFiles;
}

/** The layout of an exercise that mirrors a teacher's own project, where tests and answers may share a folder. */
export interface Project {
  /** The files that students write. The entry comes first. */
  editable: readonly string[];
  /** The tests and their helpers, wherever they lie. */
  testPaths: readonly string[];
  /** The course's kept copy of the stub, by path. Empty if it keeps none. */
  stub: Readonly<Record<string, string>>;
}

export interface Exercise extends ExerciseName {
  title: string;
  directory: string;
  entry: string;
  /** With none, the answer is all that lies in the entry's first folder. */
  project: Project | undefined;
  /** Where submissions keep it, if not under its folder's name. */
  keptIn: string | undefined;
  exportsOptional: boolean;
  timeLimit: number;
  /** Without it, a syntax error costs the whole exercise. */
  syntaxSlips: SyntaxSlips | undefined;
  /** The course's, with the rubric's over them. Empty if neither sets any. */
  compilerOptions: CompilerOptions;
  /** In the order structure, types, behaviour, with points scaled to the weights. */
  checks: readonly CourseCheck[];
  /** Hidden checks whose tests are not in this copy of the course. */
  withheld: readonly CourseCheck[];
  given: TextFiles;
  /** By the title of their check. */
  faults: ReadonlyMap<string, Fault>;
  /** Everything under `tests/` and `hidden/`, and the tests that the rubric lists. */
  testFiles: TextFiles;
  setup: TestSetup;
  /** Of all that decides a mark. */
  hash: string;
}

/** What tells an answer's files from the course's. */
export type AnswerLayout = Pick<Exercise, "entry" | "project">;

export function editableFiles({ entry, project }: AnswerLayout): readonly string[] {
  return project?.editable ?? [entry];
}

export function isHiddenFile(path: string): boolean {
  return path.startsWith("hidden/");
}

/** A behaviour check that the course's tests decide, and not the student's own. */
export function isTestedByCourse({ layer, ownTests }: CourseCheck): boolean {
  return layer === "behaviour" && !ownTests;
}

/** Paths in an exercise's folder that are never part of an answer. */
export const COURSE_ONLY = /^(exercise\.ts$|(tests|hidden|alternatives|mistakes)\/)/;

/** The folder that students edit: the first of the entry's path, or `"."` if the entry lies at the top. */
export function sourceFolderOf(entry: string): string {
  return entry.includes("/") ? entry.slice(0, entry.indexOf("/")) : ".";
}

/** The rubric holds only titles, so a copy of the course without hidden/ holds no hidden fault. */
export const FAULTS_FILES = ["tests/faults.ts", "hidden/faults.ts"];

/** In an exercise with no faults, a file of that name is an ordinary helper. */
export function isFaultsFile(path: string, { faults }: Exercise): boolean {
  return faults.size > 0 && FAULTS_FILES.includes(path);
}
