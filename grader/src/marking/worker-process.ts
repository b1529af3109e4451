import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import { DIST } from "../shared/installation.js";
import { onExit } from "../shared/on-exit.js";
import type { Reply, Task } from "./task.js";

/** A marker in a process of its own. If that dies, only its current task is lost. */
export class WorkerProcess {
  #child: ChildProcess | undefined;

  constructor(private readonly courseRoot: string) {}

  perform(task: Task): Promise<Reply> {
    const child = this.#child ?? this.#start();
    return new Promise((resolve) => {
      const settle = (reply: Reply): void => {
        child.off("message", settle).off("exit", onDeath).off("error", onDeath);
        resolve(reply);
      };
      const onDeath = (): void => settle({ graderFailure: "A marking process ended unexpectedly." });
      child.on("message", settle).on("exit", onDeath).on("error", onDeath).send(task);
    });
  }

  async close(): Promise<void> {
    const child = this.#child;
    if (!child?.connected) return;
    await new Promise((resolve) => child.once("exit", resolve).disconnect());
  }

  #start(): ChildProcess {
    const child = fork(join(DIST, "worker.cjs"), [this.courseRoot], { serialization: "advanced" });
    const forget = onExit(() => child.kill());
    child.on("exit", () => {
      forget();
      this.#child = undefined;
    });
    this.#child = child;
    return child;
  }
}
