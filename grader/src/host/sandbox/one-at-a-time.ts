import type { Runner } from "../../engine/host.js";
import { Sandboxes } from "./sandboxes.js";

/** Gradescope's 768 MB holds the grader and one test process at its memory limit, but not two. */
export class OneAtATime extends Sandboxes {
  override readonly atOnce = 1;
  #lastEnded: Promise<string> = Promise.resolve("");

  protected override take(): Runner & { ended: Promise<string> } {
    const turn = this.#lastEnded.then(() => super.take());
    this.#lastEnded = turn.then(({ ended }) => ended);
    return {
      run: async (...job) => (await turn).run(...job),
      close: () => void turn.then((sandbox) => sandbox.close()),
      ended: this.#lastEnded,
    };
  }
}
