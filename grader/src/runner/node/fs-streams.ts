import type * as Streams from "node:stream";
import { SYNC } from "./fs-sync.js";
import { promised, withCallback } from "./later.js";
import { sharedStream } from "./streams.js";

// memfs's own streams lead back to the whole disk, and keep real time. These are plain streams over the guarded `fs`.

const CHUNK_BYTES = 64 * 1024;

interface Options {
  fd?: number;
  flags?: string;
  encoding?: BufferEncoding;
  start?: number;
  end?: number;
  highWaterMark?: number;
}

type Done = (error?: Error | null) => void;
type FileStream = Streams.Stream & { fd?: unknown; bytesRead?: number; bytesWritten?: number };

function optionsOf(options: unknown): Options {
  return typeof options === "string" ? { encoding: options as BufferEncoding } : Object(options);
}

function openingAndClosing(path: unknown, flags: string, { fd }: Options): object {
  return {
    construct(this: FileStream, done: Done): void {
      promised(() => fd ?? SYNC.open(path, flags))().then((descriptor) => {
        this.fd = descriptor;
        done();
        this.emit("open", descriptor);
        this.emit("ready");
      }, done);
    },
    destroy(this: FileStream, error: Error | null, done: Done): void {
      if (this.fd === undefined) done(error);
      else withCallback(SYNC.close)(this.fd, () => done(error));
    },
  };
}

function closing(stream: Streams.Stream, finish: () => void): (done?: () => void) => void {
  return (done) => {
    if (done) stream.once("close", done);
    finish();
  };
}

export function createReadStream(path: unknown, given?: unknown): Streams.Readable {
  const options = optionsOf(given);
  const {
    flags = "r",
    encoding,
    start = 0,
    end = Number.POSITIVE_INFINITY,
    highWaterMark = CHUNK_BYTES,
  } = options;
  const { Readable } = sharedStream();
  const state = { path, fd: undefined, bytesRead: 0 };
  const read = (size: number): void => {
    const position = start + stream.bytesRead;
    const chunk = Buffer.alloc(Math.max(0, Math.min(size, end + 1 - position)));
    promised(SYNC.read)(stream.fd, chunk, 0, chunk.length, position).then(
      (count) => {
        stream.bytesRead += count as number;
        stream.push(count ? chunk.subarray(0, count as number) : null);
      },
      (error) => stream.destroy(error),
    );
  };
  const stream = Object.assign(
    new Readable({ ...openingAndClosing(path, flags, options), encoding, highWaterMark, read }),
    state,
  );
  return Object.assign(stream, { close: closing(stream, () => stream.destroy()) });
}

export function createWriteStream(path: unknown, given?: unknown): Streams.Writable {
  const options = optionsOf(given);
  const { flags = "w", encoding: defaultEncoding, start, highWaterMark } = options;
  const { Writable } = sharedStream();
  const state = { path, fd: undefined, bytesWritten: 0 };
  const put = (chunk: Buffer, done: Done): void => {
    const position = start === undefined ? null : start + stream.bytesWritten;
    promised(SYNC.write)(stream.fd, chunk, 0, chunk.length, position).then((count) => {
      stream.bytesWritten += count as number;
      done();
    }, done);
  };
  const stream = Object.assign(
    new Writable({
      ...openingAndClosing(path, flags, options),
      defaultEncoding,
      highWaterMark,
      write: (chunk, _encoding, done) => put(chunk, done),
      writev: (chunks, done) => put(Buffer.concat(chunks.map(({ chunk }) => chunk)), done),
    }),
    state,
  );
  return Object.assign(stream, { close: closing(stream, () => stream.end()) });
}
