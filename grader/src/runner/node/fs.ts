import fs from "node:fs";
import type * as Readline from "node:readline";
import { promisify } from "node:util";
import { refusingTheRest } from "../errors.js";
import { nodeExports } from "./built-modules.js";
import { createReadStream, createWriteStream } from "./fs-streams.js";
import { SYNC } from "./fs-sync.js";
import { type Operation, promised, withCallback } from "./later.js";

const NOT_IN_PROMISES = [
  "close",
  "exists",
  "fdatasync",
  "fstat",
  "fsync",
  "ftruncate",
  "open",
  "read",
  "write",
];
const HANDLE_METHODS = {
  appendFile: SYNC.appendFile,
  readFile: SYNC.readFile,
  writeFile: SYNC.writeFile,
  stat: SYNC.fstat,
  truncate: SYNC.ftruncate,
  sync: SYNC.fsync,
  datasync: SYNC.fdatasync,
};

const handles = new WeakMap<object, unknown>();

/** The asynchronous `read` makes a buffer if it is given none, and hands the buffer back. */
function read(descriptor: unknown, ...values: unknown[]): { bytesRead: unknown; buffer: unknown } {
  if (!ArrayBuffer.isView(values[0])) {
    return read(descriptor, Object(values[0]).buffer ?? Buffer.alloc(16 * 1024), values[0] ?? {});
  }
  const [buffer, offset = 0, length = buffer.byteLength - Number(offset), position = null] = values as [
    ArrayBufferView,
    ...unknown[],
  ];
  const rest = Object(offset) === offset ? [offset] : [offset, length, position];
  return { bytesRead: SYNC.read(descriptor, buffer, ...rest), buffer };
}

function write(descriptor: unknown, ...values: unknown[]): { bytesWritten: unknown; buffer: unknown } {
  return { bytesWritten: SYNC.write(descriptor, ...values), buffer: values[0] };
}

function openHandle(path: unknown, flags: unknown = "r", mode?: unknown): object {
  let fd = SYNC.open(path, flags, mode);
  const close = promised(() => {
    // A stream may have closed it.
    if (fd !== -1 && !isStreamed) SYNC.close(fd);
    fd = -1;
  });
  let isStreamed = false;
  const streaming =
    <T>(create: (path: unknown, options: unknown) => T) =>
    (options?: object): T => {
      isStreamed = true;
      return create(path, { ...options, fd });
    };
  const methods = Object.entries<Operation>({ ...HANDLE_METHODS, read, write }).map(([name, operation]) => [
    name,
    promised((...values) => operation(fd, ...values)),
  ]);
  const handle = {
    ...Object.fromEntries(methods),
    fd,
    close,
    [Symbol.asyncDispose]: close,
    createReadStream: streaming(createReadStream),
    createWriteStream: streaming(createWriteStream),
    readLines: (options?: object) =>
      (nodeExports("readline") as typeof Readline).createInterface({
        input: streaming(createReadStream)(options),
        crlfDelay: Number.POSITIVE_INFINITY,
      }),
  };
  handles.set(handle, fd);
  return handle;
}

function createPromises(constants: object): object {
  const operations = Object.entries<Operation>(SYNC)
    .filter(([name]) => !NOT_IN_PROMISES.includes(name))
    .map(([name, operation]) => [
      name,
      promised((file, ...values) => operation(handles.get(file as object) ?? file, ...values)),
    ]);
  return { ...Object.fromEntries(operations), open: promised(openHandle), constants };
}

export function createFs(): { promises: object } {
  const constants = { ...fs.constants };
  const operations = Object.entries<Operation>(SYNC).flatMap(([name, operation]) => [
    [`${name}Sync`, operation],
    [name, withCallback(operation)],
  ]);
  const withTwoResults = (operation: Operation): Operation =>
    Object.assign(
      withCallback(operation, (result) => Object.values(result as object)),
      { [promisify.custom]: promised(operation) },
    );
  const exists = (path: unknown, callback: (found: unknown) => void): void =>
    void promised(SYNC.exists)(path).then(callback);
  return {
    ...Object.fromEntries(operations),
    constants,
    createReadStream,
    createWriteStream,
    Stats: fs.Stats,
    Dirent: fs.Dirent,
    open: withCallback((path, flags = "r", mode = undefined) => SYNC.open(path, flags, mode)),
    close: (descriptor: unknown, callback = (): void => undefined) =>
      withCallback(SYNC.close)(descriptor, callback),
    read: withTwoResults(read),
    write: withTwoResults(write),
    exists: Object.assign(exists, { [promisify.custom]: promised(SYNC.exists) }),
    promises: refusingTheRest(
      createPromises(constants),
      () => fs.promises,
      (member) => `${member} from "fs/promises"`,
    ),
  };
}
