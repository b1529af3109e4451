import { availableParallelism } from "node:os";
import type { Runner } from "../../engine/host.js";
import { cacheRunner } from "./sandbox-command.js";
import { SandboxProcess } from "./sandbox-process.js";

const MOST_AT_ONCE = 4;

/** Hands out processes that each serve one student. A spare starts early, so that nobody waits for Node. */
export class Sandboxes {
  /** How many it is worth running side by side. */
  readonly atOnce: number = Math.min(availableParallelism(), MOST_AT_ONCE);
  #spare: SandboxProcess | undefined;

  constructor() {
    cacheRunner();
  }

  prepare(): void {
    this.#spare ??= new SandboxProcess();
  }

  openRunner(): Runner {
    let current: Runner | undefined;
    const close = (): void => {
      current?.close();
      current = undefined;
    };
    const run: Runner["run"] = async (...job) => {
      current ??= this.take();
      const ending = await current.run(...job);
      if (ending) close();
      return ending;
    };
    return { run, close };
  }

  protected take(): Runner & Pick<SandboxProcess, "ended"> {
    const taken = this.#spare ?? new SandboxProcess();
    this.#spare = undefined;
    return taken;
  }

  async close(): Promise<void> {
    this.#spare?.close();
    await this.#spare?.ended;
    this.#spare = undefined;
  }
}
