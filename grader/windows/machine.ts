import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";

const TIME_LIMIT_MS = 10 * 60 * 1000;

export interface Outcome {
  code: number | null;
  output: string;
}

/** Node on one system. Folders are given as Linux sees them. */
export interface Machine {
  /** Where its work goes. */
  home: string;
  node(cwd: string, args: readonly string[], env?: Record<string, string>): Outcome;
}

export interface Windows extends Machine {
  /** The folder that Windows sees as `SHARE`. */
  share: string;
}

export const SHARE = "\\\\school\\lab";

export function linux(scratch: string): Machine {
  const home = made(join(scratch, "linux"));
  return { home, node: (cwd, args, env = {}) => run(scratch, process.execPath, args, cwd, env) };
}

/** Sets up a new Wine prefix, with a network share that is a folder in `scratch`. */
export function wine(scratch: string, nodeExe: string): Windows {
  const prefix = join(scratch, "prefix");
  const settings = {
    WINEPREFIX: prefix,
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml=",
    LANG: "C.UTF-8",
  };
  const inWine = (args: readonly string[], cwd = scratch, env = {}): Outcome =>
    run(scratch, "wine", args, cwd, { ...settings, ...env });
  // Node refuses the version of Windows that a new prefix claims to be.
  const { code, output } = inWine(["winecfg", "-v", "win10"]);
  if (code !== 0) throw new Error(`Wine could not be set up. Is it installed?\n${output}`);

  const share = made(join(scratch, "share"));
  symlinkSync(share, join(made(join(prefix, "dosdevices", "unc", "school")), "lab"));
  return {
    home: made(join(prefix, "drive_c", "work")),
    share,
    node: (cwd, args, env) => inWine([nodeExe, ...args], cwd, env),
  };
}

/** The output goes to a file, since Node for Windows cannot write to a Unix pipe. */
function run(scratch: string, program: string, args: readonly string[], cwd: string, env: object): Outcome {
  const log = join(scratch, "output.txt");
  const file = openSync(log, "w");
  const { status, error } = spawnSync(program, args, {
    cwd,
    // No more than this, so that nothing of the package manager that started us reaches the grader.
    env: { PATH: process.env.PATH, HOME: process.env.HOME, ...env },
    stdio: ["ignore", file, file],
    timeout: TIME_LIMIT_MS,
  });
  closeSync(file);
  return { code: status, output: readFileSync(log, "utf8") + (error?.message ?? "") };
}

function made(folder: string): string {
  mkdirSync(folder, { recursive: true });
  return folder;
}
