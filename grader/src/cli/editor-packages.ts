import { spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { readHandoutRecord } from "../host/handout/record.js";
import { privateFolder } from "../student/progress.js";
import { readText, writeWhole } from "../system/files.js";
import { print, wrapped } from "../terminal/text.js";
import * as say from "../wording/loop.js";
import { isPnpm, packageManager } from "./command-line.js";
import { isOwnScript } from "./user-folder.js";

const TIME_LIMIT_MS = 120_000;
const TRY_AGAIN_AFTER_MS = 24 * 60 * 60 * 1000;
/** With no network, pnpm's own retries would keep the student waiting for over a minute. */
const INSTALL = [
  "install",
  "--frozen-lockfile",
  "--config.fetch-retries=0",
  "--config.confirm-modules-purge=false",
];

/**
 * In a handout that pnpm runs, installs what the editor and the stock tools need. The grader needs none of it,
 * so a failure is only mentioned. Left to pnpm, it would end the command before any work was checked.
 */
export function installEditorPackages(root: string): void {
  const pnpm = isOwnScript() && isPnpm() ? process.env.npm_execpath : undefined;
  const lockfileHash = pnpm && readHandoutRecord(root)?.files["pnpm-lock.yaml"];
  if (!pnpm || !lockfileHash) return;
  try {
    const lastTry = join(privateFolder(root), "last-install.txt");
    accessSync(root, constants.W_OK);
    if (!isDue(root, lastTry, lockfileHash)) return;
    print([say.INSTALLING]);
    const isInstalled = install(pnpm, root);
    print([...(isInstalled ? [] : wrapped(say.installFailed(`${packageManager()} install`))), ""]);
    writeWhole(lastTry, lockfileHash);
  } catch {
    // Nothing can be installed in a folder that cannot be written.
  }
}

function isDue(root: string, lastTry: string, lockfileHash: string): boolean {
  if (!existsSync(lastTry) || readText(lastTry) !== lockfileHash) return true;
  // pnpm writes this file last.
  const isInstalled = existsSync(join(root, "node_modules", ".modules.yaml"));
  return !isInstalled && Date.now() - statSync(lastTry).mtimeMs > TRY_AGAIN_AFTER_MS;
}

/** pnpm is a script for Node, or a program of its own. */
function install(pnpm: string, cwd: string): boolean {
  const options = { cwd, stdio: "ignore", timeout: TIME_LIMIT_MS, windowsHide: true } as const;
  const isScript = /\.[cm]?js$/.test(pnpm);
  const outcome = isScript
    ? spawnSync(process.execPath, [pnpm, ...INSTALL], options)
    : spawnSync(pnpm, INSTALL, options);
  return outcome.status === 0;
}
