import { createContext, Script } from "node:vm";
import type { Timed } from "../engine/host.js";

// Only a script's timeout can stop synchronous code from within its own thread.
const context = createContext({});
const callWork = new Script("work()");

export function runTimed<T>(work: () => T, limitMs: number): Timed<T> {
  const before = process.cpuUsage();
  context.work = work;
  try {
    return { result: callWork.runInContext(context, { timeout: limitMs }) };
  } catch (error) {
    if ((error as { code?: string } | undefined)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return { cpuMs: process.cpuUsage(before).user / 1000 };
  } finally {
    context.work = undefined;
  }
}
