import type { ChildProcess } from "node:child_process";
import { LIMITS, type StopReason } from "../../model/runner-protocol.js";
import { type Usage, usageOf } from "./usage.js";

/** Asking costs a process of its own, except on Linux. */
const LOOK_EVERY_MS = process.platform === "linux" ? 100 : 500;
/** Where the system will not tell processor time, the looks are counted, at this discount. */
const BLIND_DISCOUNT = 10;
/** The process stops itself at the limit if it can, and then it knows the line. */
const MEMORY_MARGIN = 1.5;

type Watched = Pick<ChildProcess, "pid" | "kill">;

/** Kills a process that works for `cpuMs()` without a word. A stalled process does no work, and is safe. */
export class Watchdog {
  killedFor: StopReason | undefined;
  #timer: NodeJS.Timeout | undefined;
  /** Since the last word. It is replaced at each, so a look that was overtaken by one can tell. */
  #silence: { looks: number; blindLooks: number; cpuAtFirst?: number } = { looks: 0, blindLooks: 0 };

  constructor(
    private readonly child: Watched,
    private readonly cpuMs: () => number,
    private readonly ask: (pid: number) => Promise<Usage | undefined> = usageOf,
  ) {
    this.#timer = setTimeout(async () => {
      await this.#look();
      this.#timer?.refresh();
    }, LOOK_EVERY_MS);
  }

  heard(): void {
    this.#silence = { looks: 0, blindLooks: 0 };
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async #look(): Promise<void> {
    const silence = this.#silence;
    if (++silence.looks < 2 || this.child.pid === undefined) return;
    const usage = await this.ask(this.child.pid);
    // This process may have been too busy to read what the other had already said.
    await new Promise((resolve) => setImmediate(resolve));
    if (silence !== this.#silence || !this.#timer || this.killedFor) return;

    silence.cpuAtFirst ??= usage?.cpuMs;
    const worked = usage
      ? usage.cpuMs - (silence.cpuAtFirst ?? 0)
      : (++silence.blindLooks * LOOK_EVERY_MS) / BLIND_DISCOUNT;
    if (usage && usage.memoryMb > LIMITS.memoryMb * MEMORY_MARGIN) this.killedFor = "memory";
    else if (worked > this.cpuMs()) this.killedFor = "loop";
    if (this.killedFor) this.child.kill("SIGKILL");
  }
}
