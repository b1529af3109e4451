import { promisify } from "node:util";
import { sharedOnce } from "../freeze.js";
import { fileClasses, fsConstants, testsOnlyFile } from "./disk.js";
import { createReadStream, createWriteStream } from "./fs-streams.js";
import { SYNC } from "./fs-sync.js";
import { type Operation, promised, withCallback } from "./later.js";
import { sharedReadline } from "./streams.js";

// The asynchronous forms of `fs`. memfs has its own, but they keep real time and lead back to the whole disk.

const NOT_IN_PROMISES = /^(close|exists|f[a-z]+|open|readv?|writev?)$/;
const HANDLE_METHODS = {
  appendFile: SYNC.appendFile,
  readFile: SYNC.readFile,
  writeFile: SYNC.writeFile,
  chmod: SYNC.fchmod,
  utimes: SYNC.futimes,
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
      sharedReadline().createInterface({
        input: streaming(createReadStream)(options),
        crlfDelay: Number.POSITIVE_INFINITY,
      }),
  };
  handles.set(handle, fd);
  return handle;
}

function createPromises(): object {
  const operations = Object.entries<Operation>(SYNC)
    .filter(([name]) => !NOT_IN_PROMISES.test(name))
    .map(([name, operation]) => [
      name,
      promised((file, ...values) => operation(handles.get(file as object) ?? file, ...values)),
    ]);
  return { ...Object.fromEntries(operations), open: promised(openHandle), constants: fsConstants() };
}

function createFs(): object {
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
    constants: fsConstants(),
    createReadStream,
    createWriteStream,
    ...fileClasses(),
    open: withCallback((path, flags = "r", mode = undefined) => SYNC.open(path, flags, mode)),
    close: (descriptor: unknown, callback = (): void => undefined) =>
      withCallback(SYNC.close)(descriptor, callback),
    read: withTwoResults(read),
    write: withTwoResults(write),
    exists: Object.assign(exists, { [promisify.custom]: promised(SYNC.exists) }),
    promises: sharedFsPromises(),
  };
}

export const sharedFsPromises: () => object = sharedOnce(() => {
  fileClasses();
  return createPromises();
});
export const sharedFs: () => object = sharedOnce(createFs);

function readFileForTests(path: unknown, options?: unknown): unknown {
  const text = testsOnlyFile(path);
  if (text === undefined) return SYNC.readFile(path, options);
  const encoding = typeof options === "string" ? options : Object(options).encoding;
  return encoding ? Buffer.from(text).toString(encoding) : Buffer.from(text);
}

/** What the tests' copy of a module has in place of the answer's, so that they can read the files kept off the disk. */
export function withTestsOnlyFiles(module: string): object {
  if (module === "fs") return { readFileSync: readFileForTests, readFile: withCallback(readFileForTests) };
  const readFile = promised((file, options) =>
    readFileForTests(handles.get(file as object) ?? file, options),
  );
  return module === "fs/promises" ? { readFile } : {};
}
