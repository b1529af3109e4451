import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format } from "node:util";
import { vi } from "vitest";

// These are set before your code loads and are never taken off, so `const print = console.log` works too.
const spies = {
  "console.log": vi.spyOn(console, "log"),
  "console.warn": vi.spyOn(console, "warn"),
  "console.error": vi.spyOn(console, "error"),
};

/** Runs the action and lists what it printed, such as `["console.warn: Low battery"]`. */
export function printedBy(action: () => void): string[] {
  for (const spy of Object.values(spies)) spy.mockClear();
  action();
  return Object.entries(spies).flatMap(([method, spy]) =>
    spy.mock.calls.map((values) => `${method}: ${format(...values)}`),
  );
}

/** A sink that is neither of yours, so Logger is tested apart from them. */
export class FakeSink {
  readonly levels: string[] = [];
  readonly lines: string[] = [];

  constructor(private readonly afterWrite?: () => void) {}

  write(level: string, line: string): void {
    this.levels.push(level);
    this.lines.push(line);
    this.afterWrite?.();
  }
}

export function brokenSink(problem: unknown = new Error("The disk is full")): FakeSink {
  return new FakeSink(() => {
    throw problem;
  });
}

const folders: string[] = [];

/** The path of a file that does not exist yet, in a real folder of its own. */
export function newPath(name = "app.log"): string {
  const folder = mkdtempSync(join(tmpdir(), "logging-"));
  folders.push(folder);
  return join(folder, name);
}

export function textOf(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "(there is no file at this path)";
}

export function removeFiles(): void {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}
