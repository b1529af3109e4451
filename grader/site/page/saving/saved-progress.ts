import type { ExerciseName } from "../../../src/model/course.js";
import type { Work } from "../../protocol.js";
import { course } from "../parts.js";
import { FORMAT_VERSION, type ProgressRecord, ProgressRecordSchema, readRecord } from "./formats.js";
import { readStored, store } from "./storage.js";

type Progress = Omit<ProgressRecord, "formatVersion">;

/** One exercise's last score, and the hints that were shown. Both can be had again, so a failure to save is no matter. */
export class SavedProgress {
  readonly #key: string;
  #unsaved: Progress | undefined;

  constructor({ id }: ExerciseName) {
    this.#key = `typegrade:progress:${id}:${course.title}`;
  }

  of(): Progress {
    const record = this.#unsaved ?? this.#read();
    return typeof record === "object" ? record : {};
  }

  update(_folder: string, change: Progress): void {
    const record = { ...this.of(), ...change, formatVersion: FORMAT_VERSION };
    const isSaved = this.#read() !== "newer" && !store(this.#key, JSON.stringify(record));
    this.#unsaved = isSaved ? undefined : record;
  }

  #read(): ProgressRecord | string {
    return readRecord(ProgressRecordSchema, readStored(this.#key) ?? "");
  }
}

/** FNV-1a. The browser's own hashes are there only on pages that came by HTTPS. */
export function fingerprintOf({ source, files }: Work): string {
  const text = JSON.stringify([...files]);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${source.exercise.hash}-${text.length}-${hash >>> 0}`;
}
