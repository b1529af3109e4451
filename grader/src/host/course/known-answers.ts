import { join } from "node:path";
import type { Exercise } from "../../model/course.js";
import { nearest } from "../../model/nearest.js";
import { resolveImport } from "../../model/resolve-import.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import { readKeptStub } from "../../system/stubs.js";

interface Answers {
  files: [string, string][];
  hasReference: boolean;
  isHandout: boolean;
}

/**
 * What the course says an answer holds. The stub's folder may hold a student's work, so what is missing
 * from there proves nothing: a handout, which has no reference answer, is taken on trust.
 */
export class KnownAnswers {
  readonly rubricNames: readonly string[];
  #answers: Answers | undefined;

  constructor(
    private readonly courseRoot: string,
    private readonly exercise: Exercise,
  ) {
    this.rubricNames = [...new Set(exercise.checks.flatMap(({ names = [] }) => names))];
  }

  mayHaveFile(from: string, specifier: string): boolean {
    const { files, isHandout } = this.#read();
    const paths = files.map(([path]) => path);
    return isHandout || resolveImport(from, specifier, paths) !== undefined;
  }

  mayExport(name: string): boolean {
    if (this.rubricNames.includes(name)) return true;
    const { files, hasReference, isHandout } = this.#read();
    if (isHandout || files.some(([, text]) => hasWord(text, name))) return true;
    // A stub may be blank, so with no reference only a likely slip is refused.
    return !hasReference && nearest(name, this.rubricNames) === undefined;
  }

  #read(): Answers {
    if (this.#answers) return this.#answers;
    const { directory, folder } = this.exercise;
    const reference = readAnswerFiles(join(this.courseRoot, "solutions", folder), this.exercise);
    const kept = readKeptStub(this.courseRoot, folder);
    this.#answers = {
      files: [...reference, ...kept, ...readAnswerFiles(directory, this.exercise)],
      hasReference: reference.size > 0,
      isHandout: reference.size === 0 && kept.size > 0,
    };
    return this.#answers;
  }
}

export function hasWord(text: string, word: string): boolean {
  return text.split(/[^\p{ID_Continue}$]+/u).includes(word);
}
