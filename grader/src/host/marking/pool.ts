import { InputError } from "../../model/errors.js";
import type { Marker } from "./marker.js";
import { perform, type Reply, type Task } from "./task.js";
import { WorkerProcess } from "./worker-process.js";

/** Most of a job's time goes in its test process, and each compiler takes long to warm up. */
const JOBS_PER_WORKER = 2;

/** Marks one task. A mistake in the course is thrown, since no mark can be trusted then. */
export type Mark = (task: Task) => Promise<Exclude<Reply, { courseMistake: string }>>;

/**
 * Calls `handle` on every item, `jobs` at a time. One job uses the caller's marker; more use worker
 * processes, each started only if it is given something to mark.
 */
export async function forEachMarking<Item>(
  items: readonly Item[],
  { jobs, courseRoot, marker }: { jobs: number; courseRoot: string; marker: Marker },
  handle: (item: Item, mark: Mark, index: number) => Promise<void>,
): Promise<void> {
  const lanes = Math.min(jobs, items.length);
  let next = 0;

  const workerCount = lanes > 1 ? Math.ceil(lanes / JOBS_PER_WORKER) : 0;
  const workers = Array.from({ length: workerCount }, () => new WorkerProcess(courseRoot));

  async function runLane(lane: number): Promise<void> {
    const worker = workers[Math.floor(lane / JOBS_PER_WORKER)];
    const mark: Mark = async (task) => {
      const reply = await (worker?.perform(task) ?? perform(task, marker));
      if ("courseMistake" in reply) throw new InputError(reply.courseMistake);
      return reply;
    };
    try {
      while (next < items.length) {
        const index = next++;
        await handle(items[index] as Item, mark, index);
      }
    } finally {
      next = items.length;
    }
  }

  const outcomes = await Promise.allSettled(Array.from({ length: lanes }, (_, lane) => runLane(lane)));
  await Promise.all(workers.map((worker) => worker.close()));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}
