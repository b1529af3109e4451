import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";

const MS_PER_TICK = 10;
const ASKING_MS = 20_000;

export interface Usage {
  /** Processor time since the process began. */
  cpuMs: number;
  memoryMb: number;
}

/** What another process has used, if the system tells. */
export async function usageOf(pid: number, platform: string = process.platform): Promise<Usage | undefined> {
  const ask = platform === "linux" ? fromProc : platform === "win32" ? fromPowerShell : fromPs;
  const usage = await ask(pid).catch(() => undefined);
  return usage && Number.isFinite(usage.cpuMs + usage.memoryMb) ? usage : undefined;
}

async function fromProc(pid: number): Promise<Usage> {
  const [stat = "", status = ""] = await Promise.all(
    ["stat", "status"].map((name) => readFile(`/proc/${pid}/${name}`, "utf8")),
  );
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return {
    cpuMs: (Number(fields[11]) + Number(fields[12])) * MS_PER_TICK,
    memoryMb: Number(/^VmRSS:\s*(\d+)/m.exec(status)?.[1] ?? 0) / 1024,
  };
}

async function fromPs(pid: number): Promise<Usage> {
  return readPs(await output("/bin/ps", ["-o", "time=", "-o", "rss=", "-p", String(pid)]));
}

/** The time is `minutes:seconds.hundredths` on macOS and `hours:minutes:seconds` elsewhere. */
export function readPs(text: string): Usage {
  const [time = "", kilobytes] = text.trim().split(/\s+/);
  const seconds = time.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
  return { cpuMs: Math.round(seconds * 1000), memoryMb: Number(kilobytes) / 1024 };
}

async function fromPowerShell(pid: number): Promise<Usage> {
  const folder = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "WindowsPowerShell", "v1.0");
  // Whole numbers, which every language prints alike. A tick is 100 ns.
  const script = `$p = Get-Process -Id ${pid}; $p.TotalProcessorTime.Ticks; $p.WorkingSet64`;
  const text = await output(join(folder, "powershell.exe"), [
    "-NoProfile",
    "-NonInteractive",
    "-Command",
    script,
  ]);
  const [ticks, bytes] = text.trim().split(/\s+/);
  return { cpuMs: Number(ticks) / 10_000, memoryMb: Number(bytes) / 1024 / 1024 };
}

async function output(program: string, args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args, { windowsHide: true, timeout: ASKING_MS })).stdout;
}
