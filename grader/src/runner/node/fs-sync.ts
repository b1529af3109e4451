import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Operation } from "./later.js";
import { confined, isInside, makeRoom, nextSuffix, opened, pathText } from "./scratch.js";

// The real `fs`, behind checks on each path and descriptor. Node's permission model is a second wall.

/** A "file" is a path or a descriptor. A "new" path may be created, and so may an "output" file. */
type Argument = "path" | "new" | "source" | "descriptor" | "file" | "output" | "data" | "length";

/** What the leading arguments of each operation are. */
const ARGUMENTS = {
  access: ["path"],
  appendFile: ["output", "data"],
  chmod: ["path"],
  close: ["descriptor"],
  copyFile: ["source", "new"],
  fstat: ["descriptor"],
  ftruncate: ["descriptor", "length"],
  lstat: ["path"],
  mkdir: ["new"],
  open: ["new"],
  read: ["descriptor"],
  readdir: ["path"],
  readFile: ["file"],
  rename: ["path", "path"],
  rm: ["path"],
  rmdir: ["path"],
  stat: ["path"],
  truncate: ["path", "length"],
  unlink: ["path"],
  utimes: ["path"],
  write: ["descriptor", "data"],
  writeFile: ["output", "data"],
} satisfies Record<string, Argument[]>;

function checked(value: unknown, kind: Argument | undefined): unknown {
  if (kind === "data") {
    if (typeof value === "string" || ArrayBuffer.isView(value))
      makeRoom(Buffer.byteLength(value as string), 0);
  } else if (kind === "length") {
    if (typeof value === "number" && value > 0) makeRoom(value, 0);
  } else if (kind === "descriptor" || ((kind === "file" || kind === "output") && typeof value === "number")) {
    if (!opened.has(value)) throw Object.assign(new Error("EBADF: bad file descriptor"), { code: "EBADF" });
  } else if (kind) {
    const path = confined(value);
    if (kind === "new" || kind === "output") makeRoom(0, 1);
    if (kind === "source") makeRoom(fs.statSync(path, { throwIfNoEntry: false })?.size ?? 0, 0);
    return path;
  }
  return value;
}

function guarded(name: string, kinds: readonly Argument[]): Operation {
  return (...values) => {
    const safe = values.map((value, index) => checked(value, kinds[index]));
    // The permission model forbids flushing, and nothing here outlives the run.
    if (name.endsWith("File") && Object(safe[2]).flush) safe[2] = { ...Object(safe[2]), flush: false };
    const result = Reflect.get(fs, `${name}Sync`)(...safe);
    if (name === "open") opened.add(result);
    if (name === "close") opened.delete(safe[0]);
    return result;
  };
}

/** Node's own looks at every folder above the paths, which the permission model forbids. */
function cp(from: unknown, to: unknown, options?: unknown): void {
  const [source, target] = [confined(from), confined(to)];
  const { recursive, force = true, errorOnExist, filter } = Object(options);
  if (filter && !filter(source, target)) return;
  if (fs.statSync(source).isDirectory()) {
    const error = new Error(`Recursive option is required to copy a directory: ${source}`);
    if (!recursive) throw Object.assign(error, { code: "ERR_FS_EISDIR" });
    const names = fs.readdirSync(source);
    SYNC.mkdir(target, { recursive: true });
    for (const name of names) cp(join(source, name), join(target, name), options);
  } else if (force || errorOnExist || !fs.existsSync(target)) {
    SYNC.mkdir(dirname(target), { recursive: true });
    SYNC.copyFile(source, target, force ? 0 : fs.constants.COPYFILE_EXCL);
  }
}

/** Numbered and not random, so that a message which holds the name is the same on every run. */
function mkdtemp(prefix: unknown): string {
  for (;;) {
    const path = pathText(prefix) + nextSuffix();
    if (exists(path)) continue;
    SYNC.mkdir(path);
    return path;
  }
}

function realpath(path: unknown): string {
  SYNC.stat(path);
  return resolve(confined(path));
}

function exists(path: unknown): boolean {
  try {
    const text = pathText(path);
    return isInside(text) && fs.existsSync(text);
  } catch {
    return false;
  }
}

function flush(descriptor: unknown): void {
  checked(descriptor, "descriptor");
}

/** Each operation, by its name without "Sync". */
export const SYNC = {
  ...(Object.fromEntries(
    Object.entries(ARGUMENTS).map(([name, kinds]) => [name, guarded(name, kinds)]),
  ) as Record<keyof typeof ARGUMENTS, Operation>),
  cp,
  mkdtemp,
  realpath,
  exists,
  fsync: flush,
  fdatasync: flush,
};
