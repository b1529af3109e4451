import type { Runner } from "../../src/engine/host.js";
import type { Ending, Job, Message } from "../../src/model/runner-protocol.js";
import { RUNNER_DID_NOT_START } from "../../src/wording/site-page.js";
import { ABANDONED, type FromRunner } from "../protocol.js";
import { tellPage } from "./tell-page.js";

const TICK_MS = 100;
/** So that what its jobs leave in memory cannot pile up. */
const MOST_JOBS = 100;

const living = new Map<number, RunnerWorker>();
let lastId = 0;

export function failRunner(id: number, fault: string): void {
  living.get(id)?.end({ fault });
}

/** Each job that is running fails, and with it the check that asked for it. */
export function abandonTests(): void {
  for (const worker of living.values()) worker.abandon();
}

/** A worker with the runner in it. The page starts and ends it, so that it starts while the compiler is busy. */
export class RunnerWorker implements Runner {
  readonly #id = ++lastId;
  readonly #port: MessagePort;
  #fellSilent = false;
  #jobsLeft = MOST_JOBS;
  /** Set while a job is running. */
  #job: { resolve(ending: Ending | undefined): void; reject(error: Error): void } | undefined;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    living.set(this.#id, this);
    tellPage({ kind: "start-runner", runner: this.#id }, port2);
  }

  get isGone(): boolean {
    return !living.has(this.#id);
  }

  /** False once it has met a runaway, or has been made to keep faults secret, which cannot be undone. */
  get isReusable(): boolean {
    return !this.isGone && !this.#job && this.#jobsLeft > 0;
  }

  async run(
    job: Job,
    onMessage: (message: Message) => void,
    cpuMs: () => number,
  ): Promise<Ending | undefined> {
    this.#jobsLeft = job.secretFiles ? 0 : this.#jobsLeft - 1;
    // Ticks are counted, so time in which this thread was busy or the laptop was asleep is not held against the code.
    let silentTicks = 0;
    let hasStarted = false;
    const watchdog = setInterval(() => {
      if (++silentTicks * TICK_MS <= cpuMs()) return;
      this.#fellSilent = true;
      this.end(hasStarted ? { limit: "time" } : { fault: RUNNER_DID_NOT_START });
    }, TICK_MS);

    this.#port.onmessage = ({ data }: MessageEvent<FromRunner>) => {
      silentTicks = 0;
      hasStarted = true;
      if (data.kind === "fault") return this.end({ fault: data.message });
      if ("verdict" in data && data.verdict.stopped) this.#jobsLeft = 0;
      onMessage(data);
      if (data.kind === "stopped") this.end({ limit: data.verdict.stopped ?? "crash" });
      if (data.kind === "job-done") this.#job?.resolve(undefined);
    };
    this.#port.postMessage(job);
    try {
      return await new Promise<Ending | undefined>((resolve, reject) => {
        this.#job = { resolve, reject };
      });
    } finally {
      this.#job = undefined;
      clearInterval(watchdog);
    }
  }

  end(ending: Ending): void {
    this.close();
    this.#job?.resolve(ending);
  }

  abandon(): void {
    if (!this.#job) return;
    this.#fellSilent = true;
    this.close();
    this.#job.reject(new Error(ABANDONED));
  }

  close(): void {
    if (!living.delete(this.#id)) return;
    this.#port.onmessage = null;
    this.#port.close();
    tellPage({ kind: "end-runner", runner: this.#id, fellSilent: this.#fellSilent });
  }
}
