import type { Runner } from "../../src/engine/host.js";
import type { Job } from "../../src/model/runner-protocol.js";
import { RunnerWorker } from "./runner-worker.js";

/**
 * Starting a worker costs several times what a check does. All the code here is one student's, and each test file
 * gets globals of its own, so a worker that has finished well serves the next check too.
 */
export class RunnerPool {
  #fresh: RunnerWorker | undefined;
  #used: RunnerWorker | undefined;

  prepare(): void {
    if (!this.#fresh || this.#fresh.isGone) this.#fresh = new RunnerWorker();
  }

  openRunner(): Runner {
    let current: RunnerWorker | undefined;
    const close = (): void => {
      if (current) this.#putBack(current);
      current = undefined;
    };
    const run: Runner["run"] = async (job, ...listeners) => {
      current ??= this.#take(job);
      const worker = current;
      try {
        return await worker.run(job, ...listeners);
      } finally {
        if (worker.isGone) {
          current = undefined;
          // They are in the same process, which may have gone down.
          for (const waiting of [this.#fresh, this.#used]) waiting?.close();
        }
      }
    };
    return { run, close };
  }

  /** Faults can be kept secret only in a worker that has run nothing else. */
  #take({ secretFiles }: Job): RunnerWorker {
    const [used, fresh] = [this.#used, this.#fresh];
    if (used?.isReusable && !secretFiles) {
      this.#used = undefined;
      return used;
    }
    this.#fresh = undefined;
    return fresh?.isGone === false ? fresh : new RunnerWorker();
  }

  #putBack(worker: RunnerWorker): void {
    if (worker.isReusable && !this.#used?.isReusable) this.#used = worker;
    else worker.close();
  }
}
