import { type FSWatcher, watch } from "node:fs";
import { join } from "node:path";
import { snapshotOf } from "../snapshot.js";

/** Long enough for the two or three events of one save. */
const SETTLE_MS = 8;
const POLL_MS = 300;

/**
 * Calls `onSave` when the code in a folder is saved. Events only make it look sooner: it also looks on a
 * timer, so a file system that sends none, or a folder that is deleted and made again, needs nothing more.
 */
export class FolderWatcher {
  #saves: string;
  #watchers: FSWatcher[] = [];
  #settling: NodeJS.Timeout | undefined;
  readonly #polling = setInterval(() => this.#settling ?? this.poll(), POLL_MS);

  constructor(
    private readonly base: string,
    private readonly onSave: () => void,
    private readonly furtherFiles: readonly string[] = [],
  ) {
    const { saves, folders } = snapshotOf(base, furtherFiles);
    this.#saves = saves;
    this.#listenTo(folders);
  }

  /** Calls `onSave` now if there has been a save. */
  poll(): void {
    const { saves, folders } = snapshotOf(this.base, this.furtherFiles);
    if (saves === this.#saves) return;
    this.#saves = saves;
    this.#listenTo(folders);
    this.onSave();
  }

  close(): void {
    clearInterval(this.#polling);
    clearTimeout(this.#settling);
    this.#listenTo([]);
  }

  /** Folders and not files, because an editor that saves by renaming makes a new file each time. */
  #listenTo(folders: readonly string[]): void {
    const old = this.#watchers;
    this.#watchers = folders.flatMap((folder) => {
      try {
        return [watch(join(this.base, folder), () => this.#settle()).on("error", () => undefined)];
      } catch {
        return [];
      }
    });
    for (const watcher of old) watcher.close();
  }

  #settle(): void {
    this.#settling ??= setTimeout(() => {
      this.#settling = undefined;
      this.poll();
    }, SETTLE_MS);
  }
}
