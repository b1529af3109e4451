import type { Transform } from "node:stream";
import { LIMITS } from "../../model/runner-protocol.js";
import { type Operation, withCallback } from "./later.js";
import { sharedStream } from "./streams.js";

// Node's own zlib objects hold native handles, so only their results are handed out.

const METHODS = [
  "gzip",
  "gunzip",
  "deflate",
  "inflate",
  "deflateRaw",
  "inflateRaw",
  "unzip",
  "brotliCompress",
  "brotliDecompress",
];
/** The other options would hand the object itself to the caller. */
const OPTIONS = ["level", "memLevel", "strategy", "windowBits", "finishFlush", "dictionary", "params"];

function streamOf(convert: Operation, options: unknown): Transform {
  const chunks: Buffer[] = [];
  return new (sharedStream().Transform)({
    transform(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
    flush: (done) => withCallback(convert)(Buffer.concat(chunks), options, done),
  });
}

export function createZlib(): object {
  const zlib = process.getBuiltinModule("zlib");
  const members = METHODS.flatMap((name) => {
    const convert: Operation = (input, options) => {
      const chosen = Object.fromEntries(OPTIONS.map((option) => [option, Object(options)[option]]));
      const maxOutputLength = Math.min(
        Object(options).maxOutputLength ?? Number.POSITIVE_INFINITY,
        LIMITS.heapMb * 1024 * 1024,
      );
      return Reflect.get(zlib, `${name}Sync`)(input, { ...chosen, maxOutputLength });
    };
    return [
      [`${name}Sync`, convert],
      [name, withCallback(convert)],
      [`create${name[0]?.toUpperCase()}${name.slice(1)}`, (options: unknown) => streamOf(convert, options)],
    ];
  });
  return { ...Object.fromEntries(members), constants: { ...zlib.constants }, crc32: zlib.crc32 };
}
