import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { LIMITS } from "../../model/runner-protocol.js";
import { canKeepCaches, codeCacheFile } from "../../system/disk-cache.js";
import { buildInfo, DIST } from "../../system/installation.js";
import { optimisingAfter } from "../../system/tune-v8.js";
import { WARM_UP_JOB } from "./warm-up-job.js";

const START = join(DIST, "sandbox.cjs");
const RUNNER = join(DIST, "runner.cjs");

/** V8 accepts a code cache only under the flags that it was made with. */
const ENGINE_FLAGS = [
  `--max-old-space-size=${LIMITS.heapMb}`,
  // Helper threads would count as the answer's processor time.
  "--single-threaded",
  // Reusing a little memory is quicker than asking the system for more.
  "--min-semi-space-size=1",
  // Most processes end before they have this much, and so never stop for a full collection.
  "--initial-old-space-size=64",
  // Optimising a function pays only if it goes on running.
  ...optimisingAfter(1_500_000),
];

/** The time zone is fixed, so that dates print alike on every machine. runner/locale.ts sees to the language. */
const ENVIRONMENT = { TZ: "UTC", LC_ALL: "en_US.UTF-8", NO_COLOR: "1" };

const cacheFile = (): string => codeCacheFile(`runner-${buildInfo().hash}`);

/**
 * Calls `start` with Node's arguments for a process that can open no file at all. Its code goes to it as
 * open descriptors, so it also starts from a network path, which the permission model cannot name.
 */
function withCommand<T>(
  mode: "cached" | "uncached" | "make-cache",
  cache: string,
  start: (args: string[], options: SpawnOptions) => T,
): T {
  const hasStableFlag = process.allowedNodeEnvironmentFlags.has("--permission");
  const args = [
    hasStableFlag ? "--permission" : "--experimental-permission",
    ...ENGINE_FLAGS,
    "--zero-fill-buffers",
    "--no-warnings",
    "--eval",
    readFileSync(START, "utf8"),
    mode,
  ];
  const files = [openSync(RUNNER, "r")];
  try {
    if (mode !== "uncached") files.push(openSync(cache, mode === "cached" ? "r" : "w"));
    const cwd = dirname(process.execPath);
    return start(args, {
      cwd,
      env: ENVIRONMENT,
      windowsHide: true,
      stdio: ["pipe", "pipe", "pipe", ...files],
    });
  } finally {
    for (const file of files) closeSync(file);
  }
}

export function startSandbox(): ChildProcess {
  const mode = existsSync(cacheFile()) ? "cached" : "uncached";
  return withCommand(mode, cacheFile(), (args, options) => spawn(process.execPath, args, options));
}

/** Makes the runner's code cache, once for each installation and version of Node. */
export function cacheRunner(): void {
  if (existsSync(cacheFile()) || !canKeepCaches()) return;
  const partial = `${cacheFile()}.${process.pid}.partial`;
  const input = `token\n${JSON.stringify(WARM_UP_JOB)}\n`;
  try {
    mkdirSync(dirname(partial), { recursive: true });
    const { status } = withCommand("make-cache", partial, (args, options) =>
      spawnSync(process.execPath, args, { ...options, input }),
    );
    if (status === 0) renameSync(partial, cacheFile());
    rmSync(partial, { force: true });
  } catch {
    // It only saves time, and the next run tries again.
  }
}
