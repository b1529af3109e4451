import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { LIMITS } from "../../model/runner-protocol.js";
import { codeCacheFile, isCacheWanted, keepCache, readCache } from "../../system/disk-cache.js";
import { buildInfo, DIST } from "../../system/installation.js";
import { makeScratch, removeScratch } from "./scratch-folder.js";
import { WARM_UP_JOB } from "./warm-up-job.js";

const START = join(DIST, "sandbox.cjs");
const RUNNER = join(DIST, "runner.cjs");

/** V8 accepts a code cache only under the flags that it was made with. */
const ENGINE_FLAGS = [
  `--max-old-space-size=${LIMITS.heapMb}`,
  // Most runs end before optimised code would pay. runner/limits.ts turns it on for those that do not.
  "--no-opt",
  "--single-threaded",
  // Reusing a little memory is quicker than asking the system for more.
  "--max-semi-space-size=1",
];

/** Time zone and language are fixed, so that dates and numbers print alike on every machine. */
export const SANDBOX_ENV = { TZ: "UTC", LC_ALL: "en_US.UTF-8", NO_COLOR: "1" };

const cacheFile = (): string => codeCacheFile(`runner-${buildInfo().hash}`);

/** Node's arguments for a process that can read its own code, and write to `scratch` alone. */
export function sandboxArguments(scratch: string): string[] {
  const hasStableFlag = process.allowedNodeEnvironmentFlags.has("--permission");
  const ownCode = [START, RUNNER, cacheFile()];
  return [
    hasStableFlag ? "--permission" : "--experimental-permission",
    ...[...ownCode, scratch].map((path) => `--allow-fs-read=${path}`),
    `--allow-fs-write=${scratch}`,
    ...ENGINE_FLAGS,
    "--zero-fill-buffers",
    "--no-warnings",
    ...ownCode,
  ];
}

/** Makes the runner's code cache, once for each installation and version of Node. */
export function cacheRunner(): void {
  if (!isCacheWanted(cacheFile())) return;
  const cwd = makeScratch();
  const made = join(cwd, "cache.bin");
  const { status } = spawnSync(process.execPath, [...ENGINE_FLAGS, START, RUNNER, made, "make-cache"], {
    cwd,
    env: SANDBOX_ENV,
    input: JSON.stringify(WARM_UP_JOB),
    windowsHide: true,
  });
  const data = status === 0 ? readCache(made) : undefined;
  removeScratch(cwd);
  if (data) keepCache(cacheFile(), data);
}
