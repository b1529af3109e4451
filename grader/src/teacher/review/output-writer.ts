import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, messageOf } from "../../model/errors.js";
import { refusals } from "../../wording/review.js";
import { keepEarlierResults } from "../results/earlier-results.js";
import { explainingWriteFailures, OUT_FILES } from "../results/out-folder.js";
import { writeResults } from "../results/write-results.js";
import { type MarkedClass, writePages, writeSheets } from "../write-outputs.js";
import { signatureOf } from "./opened-results.js";

/** Lets the page get its reply and draw it before the writing takes the processor. */
const PAUSE_MS = 250;

/** Brings the `--out` folder up to date in the background. Of changes that come quickly, it writes the last. */
export class OutputWriter {
  /** Why the last attempt failed, if it did. */
  trouble: string | undefined;
  #next: MarkedClass | undefined;
  #writing: Promise<void> | undefined;
  #hasKeptEarlier = false;
  readonly #resultsPath: string;
  #signature: string;

  constructor(private readonly out: string) {
    this.#resultsPath = join(out, OUT_FILES.results);
    this.#signature = signatureOf(this.#resultsPath);
  }

  get isWriting(): boolean {
    return this.#writing !== undefined;
  }

  /** Another run has written results of its own, and they must not be written over. */
  get isOvertaken(): boolean {
    return signatureOf(this.#resultsPath) !== this.#signature;
  }

  write(marked: MarkedClass): void {
    this.#next = marked;
    this.#writing ??= this.#writeUntilCurrent();
  }

  async finished(): Promise<void> {
    await this.#writing;
  }

  async #writeUntilCurrent(): Promise<void> {
    while (this.#next) {
      await sleep(PAUSE_MS);
      const marked = this.#next;
      this.#next = undefined;
      try {
        await explainingWriteFailures(this.out, () => this.#writeAll(marked));
        this.trouble = undefined;
      } catch (error) {
        this.trouble = messageOf(error);
      }
    }
    this.#writing = undefined;
  }

  async #writeAll(marked: MarkedClass): Promise<void> {
    const { out } = this;
    const hash = await writeResults(this.#resultsPath, marked.results, () => {
      if (this.isOvertaken) throw new InputError(refusals.markedAgain);
      // The results that review found are kept, and not those after each change.
      if (!this.#hasKeptEarlier) keepEarlierResults(out);
      this.#hasKeptEarlier = true;
    });
    this.#signature = signatureOf(this.#resultsPath);
    writeSheets(marked.results, out);
    if (this.#next) return;
    await writePages(marked, hash, out);
  }
}
