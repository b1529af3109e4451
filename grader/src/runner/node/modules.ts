import { posix } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { areFaultsSecret } from "../fault-secrecy.js";
import { sharedOnce } from "../freeze.js";
import type { Namespace } from "../platform.js";
import { TIMER_PROMISES, TIMERS } from "../timers.js";
import { TEMPORARY_FOLDER } from "./disk.js";
import { sharedFs, sharedFsPromises } from "./fs.js";
import { type Operation, withCallback } from "./later.js";
import { sharedEvents, sharedReadline, sharedStream, sharedWithStreams } from "./streams.js";
import { createZlib } from "./zlib.js";

// Node's modules as answers and tests get them. On every machine they behave as on Linux.

export const realModule = (name: string): Namespace => process.getBuiltinModule(name) as Namespace;

/** `members` are separated by spaces. */
function only(name: string, members: string): Namespace {
  return Object.fromEntries(members.split(" ").map((member) => [member, realModule(name)[member]]));
}

function createCrypto(): object {
  const crypto = realModule("crypto") as Record<string, Operation>;
  const later = (name: string): Operation => withCallback(crypto[name] as Operation);
  const eitherWay =
    (name: string): Operation =>
    (...values) =>
      (typeof values.at(-1) === "function" ? later(name) : crypto[name])?.(...values);
  return {
    ...only("crypto", "createHash createHmac createCipheriv createDecipheriv hash Hash Hmac getHashes"),
    ...only("crypto", "randomUUID randomFillSync timingSafeEqual pbkdf2Sync scryptSync"),
    randomBytes: eitherWay("randomBytes"),
    randomInt: eitherWay("randomInt"),
    pbkdf2: later("pbkdf2Sync"),
    scrypt: later("scryptSync"),
    getRandomValues: (array: unknown) => crypto.randomFillSync?.(array),
  };
}

/** Fakes often make ids. These are the same on every run. */
function createCountingCrypto(): object {
  let count = 0;
  return { randomUUID: () => `00000000-0000-4000-8000-${String(++count).padStart(12, "0")}` };
}

function createOs(): object {
  return {
    EOL: "\n",
    tmpdir: () => TEMPORARY_FOLDER,
    homedir: () => TEMPORARY_FOLDER,
    hostname: () => "localhost",
    platform: () => "linux",
    type: () => "Linux",
    release: () => "6.0.0",
    arch: () => "x64",
    endianness: () => "LE",
    availableParallelism: () => 1,
  };
}

function createUrl(): object {
  return {
    ...only("url", "URL URLSearchParams"),
    fileURLToPath: (url: string | URL) => fileURLToPath(url, { windows: false }),
    pathToFileURL: (path: string) => pathToFileURL(path, { windows: false }),
  };
}

const UTIL =
  "format formatWithOptions inspect isDeepStrictEqual callbackify inherits deprecate types " +
  "TextEncoder TextDecoder styleText stripVTControlCharacters";

function createUtil(): object {
  // Node's own writes to a function's ready-made promise form, which is frozen here.
  const ownOrNew = (original: Operation): unknown =>
    Object(original)[promisify.custom] ?? promisify(original);
  return { ...only("util", UTIL), promisify: Object.assign(ownOrNew, { custom: promisify.custom }) };
}

const whole = (name: string): (() => object) => sharedOnce(() => realModule(name));

const OFFERED = new Map<string, () => object>(
  Object.entries({
    assert: whole("assert"),
    "assert/strict": whole("assert/strict"),
    buffer: sharedOnce(() => only("buffer", "Buffer atob btoa constants isUtf8 isAscii")),
    crypto: sharedWithStreams(() => (areFaultsSecret ? createCountingCrypto() : createCrypto())),
    events: sharedEvents,
    fs: sharedFs,
    "fs/promises": sharedFsPromises,
    os: sharedOnce(createOs),
    path: sharedOnce(() => posix),
    "path/posix": whole("path/posix"),
    "path/win32": whole("path/win32"),
    querystring: sharedWithStreams(() => realModule("querystring")),
    readline: sharedReadline,
    stream: sharedStream,
    "stream/promises": sharedWithStreams(() => realModule("stream/promises")),
    string_decoder: sharedWithStreams(() => realModule("string_decoder")),
    timers: sharedOnce(() => ({ ...TIMERS, promises: TIMER_PROMISES })),
    "timers/promises": sharedOnce(() => TIMER_PROMISES),
    // Packages that colour their messages ask this.
    tty: sharedOnce(() => ({ isatty: () => false })),
    url: sharedOnce(createUrl),
    util: sharedOnce(createUtil),
    "util/types": whole("util/types"),
    zlib: sharedWithStreams(createZlib),
  }),
);

/** A student's own tests have no need of files, and the less they can see, the safer the faults are. */
const NOT_FOR_OWN_TESTS = ["fs", "fs/promises", "os"];

/** It is built and frozen when it is first asked for. */
export function sharedModule(name: string): object | undefined {
  return areFaultsSecret && NOT_FOR_OWN_TESTS.includes(name) ? undefined : OFFERED.get(name)?.();
}
