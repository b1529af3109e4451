import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import { DIST } from "../../system/installation.js";
import { onExit } from "../../system/on-exit.js";
import { WORKER_ENDED } from "../../wording/machine.js";
import type { Reply, Task } from "./task.js";

/** A marker in a process of its own, which can have several tasks in hand. If it dies, only the task at fault is lost. */
export class WorkerProcess {
  #child: ChildProcess | undefined;
  #sent = 0;
  /** Each gets its reply, or nothing if the process has died. */
  readonly #waiting = new Map<number, (reply: Reply | undefined) => void>();

  constructor(private readonly courseRoot: string) {}

  async perform(task: Task): Promise<Reply> {
    const reply = await this.#send(task);
    if (reply) return reply;
    // Another task may have been the cause, so this one is tried alone.
    const alone = new WorkerProcess(this.courseRoot);
    const second = await alone.#send(task);
    await alone.close();
    return second ?? { graderFailure: WORKER_ENDED };
  }

  async close(): Promise<void> {
    const child = this.#child;
    if (!child?.connected) return;
    await new Promise((resolve) => child.once("exit", resolve).disconnect());
  }

  #send(task: Task): Promise<Reply | undefined> {
    const number = ++this.#sent;
    return new Promise((resolve) => {
      this.#waiting.set(number, resolve);
      (this.#child ?? this.#start()).send({ number, task });
    });
  }

  #start(): ChildProcess {
    const child = fork(join(DIST, "worker.cjs"), [this.courseRoot], {
      // The test processes keep the other cores busy, so helper threads would only add work.
      execArgv: [...process.execArgv, "--single-threaded-gc"],
      serialization: "advanced",
    });
    const forget = onExit(() => child.kill());
    const onDeath = (): void => {
      if (this.#child !== child) return;
      this.#child = undefined;
      for (const settle of this.#waiting.values()) settle(undefined);
      this.#waiting.clear();
    };
    child.on("exit", forget).on("exit", onDeath).on("error", onDeath);
    child.on("message", ({ number, reply }: { number: number; reply: Reply }) => {
      this.#waiting.get(number)?.(reply);
      this.#waiting.delete(number);
    });
    this.#child = child;
    return child;
  }
}
