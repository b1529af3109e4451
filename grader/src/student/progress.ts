import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import type { ExerciseProgress } from "../model/progress.js";
import { ExerciseProgressSchema, PROGRESS_VERSION } from "../model/progress.js";
import { readText, writeWhole } from "../system/files.js";

/** The course's `.typegrade/`, which git ignores whatever the course's own .gitignore says. */
export function privateFolder(courseRoot: string): string {
  const folder = join(courseRoot, ".typegrade");
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, ".gitignore"))) writeFileSync(join(folder, ".gitignore"), "*\n");
  return folder;
}

/** Nothing here decides a mark, so a file that cannot be read or written is simply done without. */
export class Progress {
  #exercises: Record<string, unknown> = {};
  /** False once a write has failed or a later release's file has been met. */
  #isKept = true;

  constructor(private readonly courseRoot: string) {}

  of(folder: string): ExerciseProgress {
    this.#read();
    const stored = this.#exercises[folder];
    return v.is(ExerciseProgressSchema, stored) ? { ...stored } : {};
  }

  update(folder: string, change: ExerciseProgress): void {
    const updated = { ...this.of(folder), ...change };
    this.#exercises[folder] = updated;
    if (!this.#isKept) return;
    try {
      const text = JSON.stringify({ formatVersion: PROGRESS_VERSION, exercises: this.#exercises }, null, 2);
      writeWhole(join(privateFolder(this.courseRoot), "progress.json"), `${text}\n`);
    } catch {
      this.#isKept = false;
    }
  }

  /** Each time, since `hint` may run beside `watch`. */
  #read(): void {
    if (!this.#isKept) return;
    try {
      const { formatVersion, exercises } = JSON.parse(
        readText(join(this.courseRoot, ".typegrade", "progress.json")),
      );
      if (formatVersion > PROGRESS_VERSION) this.#isKept = false;
      else if (formatVersion === PROGRESS_VERSION) this.#exercises = { ...exercises };
    } catch {
      // Missing or damaged: the next update writes it afresh.
    }
  }
}
