import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../build/paths.js";

export const TYPEGRADE: string = join(ROOT, "grader", "bin", "typegrade.js");

/** Looking more often takes time from what is being measured. */
const SAMPLE_EVERY_MS = 200;

export interface Measured {
  seconds: number;
  /** The most that the process and all below it held at once. 0 where there is no /proc. */
  peakMb: number;
  code: number | null;
  stdout: string;
  stderr: string;
}

export function measureNode(
  args: readonly string[],
  cwd: string,
  { memory = false } = {},
): Promise<Measured> {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const result = { peakMb: 0, stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      result[stream] += text;
    });
  }
  const sample = (): void => {
    result.peakMb = Math.max(result.peakMb, residentMb(String(child.pid)));
  };
  const sampler = memory ? setInterval(sample, SAMPLE_EVERY_MS) : undefined;
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code) => {
      clearInterval(sampler);
      resolve({ ...result, code, seconds: (performance.now() - start) / 1000 });
    });
  });
}

/** Pages that processes share are counted in each, so this errs on the high side. */
function residentMb(pid: string): number {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
    const children: string[] = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + residentMb(child), own);
  } catch {
    return 0;
  }
}

export async function medianOf(count: number, measure: (round: number) => Promise<number>): Promise<number> {
  const values: number[] = [];
  for (let round = 0; round < count; round += 1) values.push(await measure(round));
  return values.sort((a, b) => a - b)[Math.floor(count / 2)] as number;
}
