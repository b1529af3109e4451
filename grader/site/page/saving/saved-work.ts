import type { SiteExercise } from "../../../src/model/site.js";
import type { TextFiles } from "../../../src/model/text-files.js";
import { areSame } from "../own-files.js";
import { course } from "../parts.js";
import { type Earlier, FORMAT_VERSION, readRecord, type WorkRecord, WorkRecordSchema } from "./formats.js";
import { isStorageRefused, readStored, store, storedKeys } from "./storage.js";

const PREFIX = "typegrade:work:";
const EARLIER_KEPT = 5;
const address = new URL(".", location.href).pathname;

export type SavingProblem = "refused" | "full" | "newer";

/** A student's files for one exercise. They are kept in memory too, so a storage that fails loses nothing at once. */
export class SavedWork {
  /** Set while what is in memory is not in the storage. */
  problem: SavingProblem | undefined = isStorageRefused() ? "refused" : undefined;
  wasDamaged = false;
  readonly #key: string;
  #changed: TextFiles = new Map();
  #earlier: readonly Earlier[] = [];
  /** The stored text that this tab last read or wrote. */
  #known: string | undefined;

  constructor(private readonly source: SiteExercise) {
    const prefix = `${PREFIX}${source.exercise.id}:`;
    this.#key = prefix + course.title;
    this.catchUp();
    // Work goes by the course's title, so that it outlives a move. If the title changes, the address finds it.
    const [newest] = recordsAt(prefix)
      .filter(({ key, record }) => key === this.#key || record.address === address)
      .sort((a, b) => b.record.savedAt - a.record.savedAt);
    if (!newest || newest.key === this.#key || this.problem) return;
    this.#take(newest.record);
    this.#write();
  }

  /** The stub, with the student's changes. */
  get files(): TextFiles {
    const own = [...this.#changed].filter(([path]) => !this.source.exercise.given.has(path));
    return new Map([...this.source.stub, ...own]);
  }

  get isUntouched(): boolean {
    return this.#changed.size === 0;
  }

  get earlier(): readonly Earlier[] {
    return this.#earlier;
  }

  /** Gives true if another tab had changed the work meanwhile. */
  edit(path: string, text: string): boolean {
    const before = this.files.get(path);
    const wasBehind = this.catchUp();
    if (this.files.get(path) !== before) this.#keep("other-tab");
    this.#set(new Map([...this.#changed, [path, text]]));
    return wasBehind;
  }

  /** What was there is kept. Gives it, or nothing if there was no change to make. */
  replace(files: TextFiles, reason: Earlier["reason"]): TextFiles | undefined {
    this.catchUp();
    const before = this.#changed;
    if (areSame(before, this.#unlikeStub(files))) return undefined;
    this.#keep(reason);
    this.#set(files);
    return before;
  }

  /** Takes up what another tab has saved. Gives true if there was anything. */
  catchUp(): boolean {
    const stored = readStored(this.#key);
    if (stored === this.#known) return false;
    this.#known = stored;
    const record = stored === undefined ? undefined : readRecord(WorkRecordSchema, stored);
    if (record === "newer") {
      this.problem = "newer";
      return false;
    }
    if (typeof record === "object") {
      const unsaved = this.problem ? this.#changed : undefined;
      this.#take(record);
      this.problem = undefined;
      if (unsaved) this.#keep("other-tab", unsaved);
      return true;
    }
    if (stored !== undefined) {
      this.wasDamaged = true;
      store(`typegrade:damaged:${this.#key}`, stored);
    }
    // The storage was cleared or damaged while this tab held the work.
    this.problem = undefined;
    if (!this.isUntouched) this.#write();
    return false;
  }

  #take({ files, earlier }: WorkRecord): void {
    this.#changed = new Map(Object.entries(files));
    this.#earlier = earlier;
  }

  #unlikeStub(files: TextFiles): TextFiles {
    return new Map([...files].filter(([path, text]) => this.source.stub.get(path) !== text));
  }

  #keep(reason: Earlier["reason"], files = this.#changed): void {
    if (files.size === 0) return;
    const others = this.#earlier.filter((each) => !areSame(new Map(Object.entries(each.files)), files));
    const newest = { reason, at: Date.now(), files: Object.fromEntries(files) };
    this.#earlier = [newest, ...others].slice(0, EARLIER_KEPT);
  }

  #set(files: TextFiles): void {
    this.#changed = this.#unlikeStub(files);
    this.#write();
  }

  #write(): void {
    if (this.problem === "newer") return;
    const record: WorkRecord = {
      formatVersion: FORMAT_VERSION,
      folder: this.source.exercise.folder,
      address,
      savedAt: Date.now(),
      files: Object.fromEntries(this.#changed),
      earlier: [...this.#earlier],
    };
    const text = JSON.stringify(record);
    this.problem = store(this.#key, text);
    if (!this.problem) this.#known = text;
  }
}

/** By folder, the work on exercises that an update has taken out of this site. */
export function workLeftBehind(): Map<string, TextFiles> {
  const isInSite = (key: string): boolean =>
    course.exercises.some(({ id }) => key.startsWith(`${PREFIX}${id}:`));
  return new Map(
    recordsAt(PREFIX)
      .filter(({ key, record }) => record.address === address && !isInSite(key))
      .sort((a, b) => a.record.savedAt - b.record.savedAt)
      .map(({ record }) => [record.folder, new Map(Object.entries(record.files))]),
  );
}

function recordsAt(prefix: string): { key: string; record: WorkRecord }[] {
  return storedKeys(prefix).flatMap((key) => {
    const record = readRecord(WorkRecordSchema, readStored(key) ?? "");
    return typeof record === "object" ? [{ key, record }] : [];
  });
}
