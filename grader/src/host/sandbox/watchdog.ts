import type { ChildProcess } from "node:child_process";
import { LIMITS, type StopReason } from "../../model/runner-protocol.js";
import { type Usage, usageOf } from "./usage.js";

/** Asking costs a process of its own, except on Linux. */
const CHECK_EVERY_MS = process.platform === "linux" ? 100 : 500;
/** Where the system will not tell processor time, the checks are counted, at this discount. */
const GUESS_DISCOUNT = 10;

type Watched = Pick<ChildProcess, "pid" | "kill">;

/** Kills a process that works for `cpuMs()` without a word. A stalled process does no work, and is safe. */
export class Watchdog {
  killedFor: StopReason | undefined;
  #timer: NodeJS.Timeout | undefined;
  /** Since the last word. It is replaced at each, so a check that was overtaken by one can tell. */
  #silence: { checks: number; unansweredChecks: number; cpuAtFirst?: number } = {
    checks: 0,
    unansweredChecks: 0,
  };

  constructor(
    private readonly child: Watched,
    private readonly cpuMs: () => number,
    private readonly ask: (pid: number) => Promise<Usage | undefined> = usageOf,
  ) {
    this.#timer = setTimeout(async () => {
      await this.#check();
      this.#timer?.refresh();
    }, CHECK_EVERY_MS);
  }

  heard(): void {
    this.#silence = { checks: 0, unansweredChecks: 0 };
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async #check(): Promise<void> {
    const silence = this.#silence;
    if (++silence.checks < 2 || this.child.pid === undefined) return;
    const usage = await this.ask(this.child.pid);
    // This process may have been too busy to read what the other had already said.
    await new Promise((resolve) => setImmediate(resolve));
    if (silence !== this.#silence || !this.#timer || this.killedFor) return;

    silence.cpuAtFirst ??= usage?.cpuMs;
    const worked = usage
      ? usage.cpuMs - (silence.cpuAtFirst ?? 0)
      : (++silence.unansweredChecks * CHECK_EVERY_MS) / GUESS_DISCOUNT;
    if (usage && usage.memoryMb > LIMITS.memoryMb) this.killedFor = "memory";
    else if (worked > this.cpuMs()) this.killedFor = "time";
    if (this.killedFor) this.child.kill("SIGKILL");
  }
}
