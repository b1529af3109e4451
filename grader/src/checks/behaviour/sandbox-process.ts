import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { type Job, LIMITS, type Message, type StopReason } from "../../sandbox/protocol.js";
import { DIST } from "../../shared/installation.js";
import { onExit } from "../../shared/on-exit.js";
import { cpuTimeOf } from "./cpu-time.js";

const LOOK_EVERY_MS = 250;
/** Where the system will not tell processor time, the wall clock stands in, at this discount. */
const WALL_CLOCK_DISCOUNT = 10;

export interface Ending {
  /** Why the process ended without saying so itself. */
  reason: StopReason;
  /** The end of what Node itself wrote. */
  log: string;
}

/** A locked-down Node process for one submission's tests. It starts at once and waits for its job. */
export class SandboxProcess {
  readonly #child: ChildProcess;
  readonly #closed: Promise<void>;
  #log = "";

  constructor() {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), "typegrade-")));
    const script = join(DIST, "sandbox.cjs");
    const hasStableFlag = process.allowedNodeEnvironmentFlags.has("--permission");
    const flags = [
      hasStableFlag ? "--permission" : "--experimental-permission",
      `--allow-fs-read=${script}`,
      `--allow-fs-read=${scratch}`,
      `--allow-fs-write=${scratch}`,
      `--max-old-space-size=${LIMITS.heapMb}`,
      "--zero-fill-buffers",
      "--no-warnings",
    ];
    // Time zone and language are fixed, so that dates and numbers print alike on every machine.
    const env = { TZ: "UTC", LC_ALL: "en_US.UTF-8", NO_COLOR: "1" };
    const child = spawn(process.execPath, [...flags, script], { cwd: scratch, env, windowsHide: true });
    this.#child = child;
    child.stdin.on("error", () => undefined);
    child.stderr.on("data", (chunk) => {
      this.#log = (this.#log + chunk).slice(-8000);
    });

    const removeScratch = (): void => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    const forget = onExit(() => {
      child.kill("SIGKILL");
      removeScratch();
    });
    this.#closed = new Promise<void>((resolve) => {
      child.on("close", () => resolve());
      child.on("error", (error) => {
        this.#log += error.message;
        resolve();
      });
    }).then(() => {
      forget();
      removeScratch();
    });
  }

  /** Resolves when the process is gone. It is killed after `cpuMs()` of work with no message. */
  async run(
    job: Omit<Job, "token">,
    onMessage: (message: Message) => void,
    cpuMs: () => number,
  ): Promise<Ending> {
    const token = randomUUID();
    let cpuWhenQuiet: number | undefined;
    let isKilled = false;

    createInterface({ input: this.#child.stdout as Readable }).on("line", (line) => {
      if (!line.startsWith(token) || !line.endsWith("}")) return;
      cpuWhenQuiet = undefined;
      onMessage(JSON.parse(line.slice(token.length)));
    });
    let looks = 0;
    const watchdog = setInterval(() => {
      looks += 1;
      const cpu = cpuTimeOf(this.#child.pid) ?? (looks * LOOK_EVERY_MS) / WALL_CLOCK_DISCOUNT;
      cpuWhenQuiet ??= cpu;
      if (cpu - cpuWhenQuiet > cpuMs()) isKilled = this.#child.kill("SIGKILL");
    }, LOOK_EVERY_MS);

    this.#child.stdin?.end(JSON.stringify({ ...job, token }));
    await this.#closed;
    clearInterval(watchdog);
    return {
      reason: isKilled
        ? "loop"
        : /out of memory|invalid (array|table|size)/i.test(this.#log)
          ? "memory"
          : "crash",
      log: this.#log,
    };
  }

  discard(): Promise<void> {
    this.#child.kill("SIGKILL");
    return this.#closed;
  }
}
