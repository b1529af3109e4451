import type { SandboxProcess } from "./sandbox-process.js";
import { Sandboxes } from "./sandboxes.js";

/** Gradescope's 768 MB holds the grader and one test process at its memory limit, but not two. */
export class OneAtATime extends Sandboxes {
  #last: Promise<unknown> = Promise.resolve();

  override take(): Pick<SandboxProcess, "run"> {
    const run: SandboxProcess["run"] = (...job) => {
      const ending = this.#last.then(() => super.take().run(...job));
      this.#last = ending.catch(() => undefined);
      return ending;
    };
    return { run };
  }
}
