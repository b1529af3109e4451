import { checkRoom, checkSize, nextSuffix, pathOnDisk, pathText, volume } from "./disk.js";
import type { Operation } from "./later.js";

// memfs does the work. This keeps it within the disk's folder and limits.

/** How many of each operation's first arguments are paths. Where a descriptor may stand instead, it is let through. */
const READING = {
  access: 1,
  close: 0,
  fdatasync: 0,
  fstat: 0,
  fsync: 0,
  lstat: 1,
  read: 0,
  readdir: 1,
  readFile: 1,
  readv: 0,
  realpath: 1,
  stat: 1,
};
const CHANGING = { chmod: 1, fchmod: 0, futimes: 0, rename: 2, rm: 1, rmdir: 1, unlink: 1, utimes: 1 };
const GROWING = {
  appendFile: 1,
  copyFile: 2,
  cp: 2,
  ftruncate: 0,
  mkdir: 1,
  open: 1,
  truncate: 1,
  write: 0,
  writeFile: 1,
  writev: 0,
};

type Name = keyof typeof READING | keyof typeof CHANGING | keyof typeof GROWING;

const WRITES_DATA = ["appendFile", "write", "writeFile"];

function guarded(name: string, paths: number): Operation {
  const canGrow = name in GROWING;
  return (...values) => {
    const safe = values.map((value, index) =>
      index < paths && typeof value !== "number" ? pathOnDisk(value) : value,
    );
    if (WRITES_DATA.includes(name)) checkData(safe[1]);
    if (canGrow) for (const size of safe.slice(1).flatMap(sizesIn)) checkSize(size);
    const result = Reflect.apply(Reflect.get(volume(), `${name}Sync`), volume(), safe);
    if (canGrow) checkRoom();
    return result;
  };
}

/** memfs would turn an object into text. */
function checkData(data: unknown): void {
  if (typeof data === "string" || ArrayBuffer.isView(data)) return;
  const wanted = "string or an instance of Buffer, TypedArray, or DataView";
  const error = new TypeError(`The "data" argument must be of type ${wanted}. Received type ${typeof data}`);
  throw Object.assign(error, { code: "ERR_INVALID_ARG_TYPE" });
}

function sizesIn(value: unknown): unknown[] {
  return typeof value === "number" || typeof value === "bigint" ? [value] : [Object(value).position];
}

/** Numbered and not random, so that a message which holds the name is the same on every run. */
function mkdtemp(prefix: unknown): string {
  for (;;) {
    const path = pathText(prefix) + nextSuffix();
    if (exists(path)) continue;
    SYNC.mkdir(path, 0o700);
    return path;
  }
}

function exists(path: unknown): boolean {
  try {
    return volume().existsSync(pathText(path));
  } catch {
    return false;
  }
}

const operations = Object.entries({ ...READING, ...CHANGING, ...GROWING }).map(([name, paths]) => [
  name,
  guarded(name, paths),
]);

/** Each operation, by its name without "Sync". */
export const SYNC = { ...(Object.fromEntries(operations) as Record<Name, Operation>), mkdtemp, exists };
