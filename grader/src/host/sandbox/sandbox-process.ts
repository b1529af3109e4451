import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { basename } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import type { Ending, Job, Message } from "../../model/runner-protocol.js";
import { onExit } from "../../system/on-exit.js";
import { SANDBOX_ENV, sandboxArguments } from "./sandbox-command.js";
import { makeScratch, removeScratch, withoutScratch } from "./scratch-folder.js";
import { Watchdog } from "./watchdog.js";

/** A locked-down Node process for one submission's tests. It starts at once and waits for its job. */
export class SandboxProcess {
  readonly #child: ChildProcess;
  readonly #closed: Promise<void>;
  readonly #scratch: string;
  #log = "";

  constructor() {
    // First of all, so that Ctrl-C is already caught when the folder is made.
    const forget = onExit(() => {
      this.#child?.kill("SIGKILL");
      if (this.#scratch) removeScratch(this.#scratch);
    });
    const scratch = makeScratch();
    this.#scratch = scratch;
    const child = spawn(process.execPath, sandboxArguments(scratch), {
      cwd: scratch,
      env: SANDBOX_ENV,
      windowsHide: true,
    });
    this.#child = child;
    child.stdin.on("error", () => undefined);
    child.stderr.on("data", (chunk) => {
      this.#log = (this.#log + chunk).slice(-8000);
    });

    this.#closed = new Promise<void>((resolve) => {
      child.on("close", () => resolve());
      child.on("error", (error) => {
        this.#log += error.message;
        resolve();
      });
    }).then(() => {
      forget();
      removeScratch(scratch);
    });
  }

  /** Resolves when the process is gone. It is killed after `cpuMs()` of work with no message. */
  async run(
    job: Omit<Job, "token">,
    onMessage: (message: Message) => void,
    cpuMs: () => number,
  ): Promise<Ending> {
    const token = randomUUID();
    const watchdog = new Watchdog(this.#child, cpuMs);
    createInterface({ input: this.#child.stdout as Readable }).on("line", (line) => {
      const message = line.startsWith(token) ? parsed(line.slice(token.length), this.#scratch) : undefined;
      if (!message) return;
      watchdog.heard();
      onMessage(message);
    });

    this.#child.stdin?.end(JSON.stringify({ ...job, token }));
    await this.#closed;
    watchdog.close();
    const isOutOfMemory = /out of memory|invalid (array|table|size)/i.test(this.#log);
    return { reason: watchdog.killedFor ?? (isOutOfMemory ? "memory" : "crash"), log: this.#log };
  }

  discard(): Promise<void> {
    this.#child.kill("SIGKILL");
    return this.#closed;
  }
}

/** A line is cut short if the process is killed while writing it. */
function parsed(json: string, scratch: string): Message | undefined {
  try {
    if (!json.includes(basename(scratch))) return JSON.parse(json);
    return JSON.parse(json, (_key, value) =>
      typeof value === "string" ? withoutScratch(value, scratch) : value,
    );
  } catch {
    return undefined;
  }
}
