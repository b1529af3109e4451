import { inspect } from "node:util";
import { Script } from "node:vm";
import type { Platform } from "../platform.js";
import { send } from "./channel.js";
import { WORKING_FOLDER } from "./disk.js";
import { NodeEnvironment } from "./environment.js";

const MB = 1024 * 1024;

/** Call it before the lockdown. */
export function prepareNode(): void {
  // A pooled Buffer would show its owner the bytes of the grader's other Buffers.
  Buffer.poolSize = 0;
  // `path.resolve` asks this.
  process.cwd = () => WORKING_FOLDER;
}

/** The script is compiled and never run. Node then puts its line, with a mark under the place, on the error's stack. */
function findSyntaxError(script: string): { line: number; column: number } | undefined {
  try {
    void new Script(script, { filename: "script" });
    return undefined;
  } catch (error) {
    const [, line, indent = ""] =
      /^script:(\d+)\n(?:.*\n([ \t]*)\^)?/.exec(String((error as Error).stack)) ?? [];
    return line ? { line: Number(line), column: indent.length + 1 } : undefined;
  }
}

export const NODE: Platform = {
  send,
  end: () => process.exit(0),
  cpuMs() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
  memoryMb() {
    const { rss, arrayBuffers } = process.memoryUsage();
    return Math.max(rss, arrayBuffers) / MB;
  },
  nextTurn: (callback) => void setImmediate(callback),
  show: (value) => inspect(value, { customInspect: false }),
  findSyntaxError,
  openEnvironment: (data) => new NodeEnvironment(data),
};
