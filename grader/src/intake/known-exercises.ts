import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isCodeFile } from "../model/code-files.js";
import type { ExerciseName, Project } from "../model/course.js";
import { isCompanionFile } from "../model/data-files.js";
import { isEditable } from "../model/project-files.js";
import type { ExercisePlace } from "../model/submission.js";
import type { TextFiles } from "../model/text-files.js";
import { readAnswerFiles } from "../system/answer-files.js";
import { readKeptStub } from "../system/stubs.js";
import { isSameName } from "./tree/tree.js";

const DECLARATION =
  /\b(?:interface|class|function|type|enum|const|let)\s+([\p{ID_Start}_$][\p{ID_Continue}$]*)/gu;
const EXPORTED = new RegExp(`^export (?:\\w+ )?${DECLARATION.source}`, "gmu");

/** A file that declares this share of the names that are asked for is an answer, and not a part of one. */
export const WHOLE_ANSWER = 0.6;

/** Names in comments count too: they still tell what a file was meant to be. */
export function namesDeclaredIn(text: string): string[] {
  return [...text.matchAll(DECLARATION)].map((match) => (match[1] as string).toLowerCase());
}

/** The student's own code: without given files, and without data. Only in a project does JavaScript count. */
export function ownSource(files: TextFiles, { given, project }: ExercisePlace): [string, string][] {
  const isSource = (path: string): boolean =>
    project ? isCodeFile(path) || isEditable(path, project) : !isCompanionFile(path);
  return [...files].filter(([path]) => !given.has(path) && isSource(path));
}

/** What is known of the course's exercises, marked or not, that helps to recognise them in a submission. */
export class KnownExercises {
  /** Those that are marked are the very objects of `marked`. */
  readonly all: readonly ExerciseName[];
  readonly #folder: string;
  readonly #stubs = new Map<ExerciseName, TextFiles>();

  /** `isStudentsCopy` says that the course's own exercises/ folder holds the work, and so holds no stubs. */
  constructor(
    readonly marked: readonly ExercisePlace[],
    inCourse: readonly ExerciseName[],
    private readonly isStudentsCopy = false,
  ) {
    this.#folder = dirname(marked[0]?.directory ?? ".");
    this.all = inCourse.map((name) => marked.find(({ folder }) => folder === name.folder) ?? name);
  }

  asMarked(exercise: ExerciseName | undefined): ExercisePlace | undefined {
    return this.marked.find((each) => each === exercise);
  }

  /** The exercises whose proper place is the folder at `path`. Several can share one through `keptIn`. */
  keptAt(path: string): ExerciseName[] {
    const names = path.split("/");
    const endsWith = (place: string): boolean => {
      const wanted = place.split(/[/\\]/).filter((each) => each !== "" && each !== ".");
      return wanted.length > 0 && isSameName(names.slice(-wanted.length).join("/"), wanted.join("/"));
    };
    return this.all.filter((each) => endsWith(each.folder) || endsWith(this.asMarked(each)?.keptIn ?? ""));
  }

  /** The marked exercises that submissions keep at their top. */
  get keptAtTop(): ExercisePlace[] {
    return this.marked.filter(({ keptIn }) => keptIn !== undefined && /^\.?[/\\]?$/.test(keptIn));
  }

  get projects(): Project[] {
    return this.marked.flatMap(({ project }) => project ?? []);
  }

  /** The one exercise that a name such as `Shapes (1)`, `kim_mediaFiles` or `exercise 2` speaks of. */
  spokenOf(name: string): ExerciseName | undefined {
    const words = wordsOf(name);
    const named = this.all.filter(({ id }) =>
      [wordsOf(id), ` ${wordsOf(id).replaceAll(" ", "")} `].some((each) => words.includes(each)),
    );
    const number = /^(?:(?:exercise|ex)[-_ ]?(\d+)|(\d\d))$/i.exec(name);
    const numbered = this.all.filter(
      ({ folder }) => Number.parseInt(folder, 10) === Number(number?.[1] ?? number?.[2]),
    );
    const found = named.length > 0 ? named : numbered;
    return found.length === 1 ? found[0] : undefined;
  }

  /** The exercises that ask for most of these names, if any asks for one. */
  askingFor(declared: ReadonlySet<string>): ExerciseName[] {
    const counts = this.all.map((each) => this.namesOf(each).filter((name) => declared.has(name)).length);
    const most = Math.max(1, ...counts);
    return this.all.filter((_, index) => counts[index] === most);
  }

  /** From 0 to 1: how many of the names that the exercise asks for are declared in these texts. */
  shareDeclared(texts: readonly string[], exercise: ExerciseName): number {
    const declared = new Set(texts.flatMap(namesDeclaredIn));
    const asked = this.namesOf(exercise);
    return asked.filter((name) => declared.has(name)).length / Math.max(1, asked.length);
  }

  /** In lower case: what the stub exports, and what the rubric speaks of. */
  namesOf(exercise: ExerciseName): string[] {
    const marked = this.asMarked(exercise);
    const exported = [...this.stubOf(exercise)]
      .filter(([path]) => !marked?.given.has(path))
      .flatMap(([, text]) => [...text.matchAll(EXPORTED)].map((match) => match[1] as string));
    const checked = marked?.checks.flatMap(({ names = [] }) => names) ?? [];
    return [...new Set([...exported, ...checked].map((name) => name.toLowerCase()))];
  }

  stubOf(exercise: ExerciseName): TextFiles {
    const stub = this.#stubs.get(exercise) ?? this.#readStub(exercise);
    this.#stubs.set(exercise, stub);
    return stub;
  }

  /** True if each of the student's source files is blank, or is the stub's in all but spacing. */
  isUntouched(files: TextFiles, exercise: ExercisePlace): boolean {
    const stub = this.stubOf(exercise);
    const withoutSpacing = (text = ""): string => text.replace(/\s/g, "");
    const isUnchanged = ([path, text]: [string, string]): boolean =>
      text.trim() === "" || withoutSpacing(text) === withoutSpacing(stub.get(path));
    // A copy of a project holds other code too, which no test reaches until an editable file is changed.
    const { project } = exercise;
    return ownSource(files, exercise)
      .filter(([path]) => !project || isEditable(path, project))
      .every(isUnchanged);
  }

  /** True if the course has a file like the one at `path` in a submission, such as a picture in a lesson. */
  isCourseMaterial(path: string): boolean {
    const names = path.split("/");
    const endings = names.map((_name, start) => names.slice(start));
    const tops = [this.#folder, dirname(this.#folder)];
    return endings.some((ending) => tops.some((top) => existsSync(join(top, ...ending))));
  }

  #readStub(exercise: ExerciseName): TextFiles {
    const kept = readKeptStub(dirname(this.#folder), exercise.folder);
    if (kept.size > 0 || this.isStudentsCopy) return kept;
    // An unmarked exercise's rubric has not been run, so its entry is taken to be the usual one.
    const layout = this.asMarked(exercise) ?? { entry: "src/index.ts", project: undefined };
    return readAnswerFiles(join(this.#folder, exercise.folder), layout);
  }
}

/** In lower case, with a space before and after each. */
export function wordsOf(name: string): string {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase();
  return ` ${(spaced.match(/\p{L}+|\p{N}+/gu) ?? []).join(" ")} `;
}
