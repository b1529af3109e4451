import { cacheRunner } from "./sandbox-command.js";
import { SandboxProcess } from "./sandbox-process.js";

/** Hands out processes that are each used once. A spare starts early, so that nobody waits for Node. */
export class Sandboxes {
  #spare: SandboxProcess | undefined;

  constructor() {
    cacheRunner();
  }

  prepare(): void {
    this.#spare ??= new SandboxProcess();
  }

  take(): Pick<SandboxProcess, "run"> {
    const taken = this.#spare ?? new SandboxProcess();
    this.#spare = undefined;
    return taken;
  }

  async close(): Promise<void> {
    await this.#spare?.discard();
    this.#spare = undefined;
  }
}
