import type { ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { createInterface } from "node:readline";
import type { Runner } from "../../engine/host.js";
import { messageOf } from "../../model/errors.js";
import type { Ending, Job, Message, StopReason } from "../../model/runner-protocol.js";
import { onExit } from "../../system/on-exit.js";
import * as say from "../../wording/machine.js";
import { startSandbox } from "./sandbox-command.js";
import { Watchdog } from "./watchdog.js";

/** What V8 says when code passes the heap's limit or makes something of an impossible size. A machine that has no memory left gives other words. */
const OVER_THE_HEAP = /heap limit|last resort|invalid (array|table|size|string)/i;
const LOG_CHARACTERS = 8000;

/** A locked-down Node process for one submission's tests. It starts at once and waits for its jobs. */
export class SandboxProcess implements Runner {
  /** Settles when the process is gone, with what is known of why. */
  readonly ended: Promise<string>;
  #child: ChildProcess | undefined;
  #log = "";
  #onMessage: (message: Message) => void = () => undefined;

  constructor() {
    // First of all, so that Ctrl-C is already caught when the process starts.
    const forget = onExit(() => this.close());
    this.ended = new Promise<string>((resolve) => this.#start(resolve))
      .catch((error) => say.couldNotStart(messageOf(error)))
      .finally(forget);
  }

  async run(
    job: Job,
    onMessage: (message: Message) => void,
    cpuMs: () => number,
  ): Promise<Ending | undefined> {
    const watchdog = this.#child && new Watchdog(this.#child, cpuMs);
    let hasStarted = false;
    let stoppedFor: StopReason | undefined;
    const done = new Promise<undefined>((resolve) => {
      this.#onMessage = (message) => {
        hasStarted = true;
        watchdog?.heard();
        onMessage(message);
        if (message.kind === "stopped") stoppedFor = message.verdict.stopped;
        if (message.kind === "job-done" && !watchdog?.killedFor) resolve(undefined);
      };
    });
    this.#child?.stdin?.write(`${JSON.stringify(job)}\n`);
    const fault = await Promise.race([done, this.ended]);
    watchdog?.close();
    if (fault === undefined) return undefined;

    const limit = stoppedFor ?? watchdog?.killedFor ?? (OVER_THE_HEAP.test(this.#log) ? "memory" : undefined);
    return limit && hasStarted ? { limit } : { fault };
  }

  close(): void {
    if (this.#child?.pid) this.#child.kill("SIGKILL");
  }

  #start(onEnd: (why: string) => void): void {
    const child = startSandbox();
    this.#child = child;
    child.on("error", (error) => onEnd(say.couldNotStart(error.message)));
    child.on("close", (code, signal) =>
      onEnd(signal ? say.endedFromOutside(signal) : say.endedItself(code, firstError(this.#log))),
    );
    // A process that could not be started has no pipes.
    if (!child.stdin || !child.stdout || !child.stderr) return;

    const token = randomUUID();
    child.stdin.on("error", () => undefined).write(`${token}\n`);
    child.stderr.on("data", (chunk) => {
      this.#log = (this.#log + chunk).slice(-LOG_CHARACTERS);
    });
    createInterface({ input: child.stdout }).on("line", (line) => {
      const message = line.startsWith(token) ? parsed(line.slice(token.length)) : undefined;
      if (message) this.#onMessage(message);
    });
  }
}

function firstError(log: string): string {
  return /^.*\b\w*error\b.*$/im.exec(log)?.[0].trim().slice(0, 200) ?? "";
}

/** A line is cut short if the process is killed while writing it. */
function parsed(json: string): Message | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
