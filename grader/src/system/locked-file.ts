import { InputError } from "../model/errors.js";
import * as say from "../wording/system.js";

// On Windows, a program that has a file open can keep every other from reading, replacing or removing it.

/** A virus scanner or a folder that syncs lets go within moments. Excel does not. */
const WAITS_MS = [20, 80, 200];

export class LockedFileError extends InputError {}

type FileError = NodeJS.ErrnoException & { dest?: string };

/** Does `work`, and tries again briefly if `path` is locked. If it stays so, the error says what to close. */
export function explainingLocks<T>(path: string, work: () => T): T {
  for (let tries = 0; ; tries += 1) {
    try {
      return work();
    } catch (error) {
      const locked = asLockedFile(error, path);
      const wait = WAITS_MS[tries];
      if (!locked || wait === undefined) throw locked ?? error;
      sleep(wait);
    }
  }
}

/** The clear error, if this one means that a file is locked. Without `path`, it names the error's own file. */
export function asLockedFile(error: unknown, path?: string): LockedFileError | undefined {
  if (error instanceof LockedFileError) return error;
  const { code, syscall, dest, path: source } = (error ?? {}) as FileError;
  const file = path ?? dest ?? source;
  if (file === undefined) return undefined;
  if (code === "EBUSY") return new LockedFileError(say.fileIsLocked(file));
  // Windows gives one answer for replacing an open file and for replacing a read-only one.
  const isReplacing = syscall === "rename" || syscall === "unlink";
  if (process.platform === "win32" && code === "EPERM" && isReplacing)
    return new LockedFileError(say.fileIsLockedOrReadOnly(file));
  return undefined;
}

function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
