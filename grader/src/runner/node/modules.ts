import { EventEmitter } from "node:events";
import { inspect, promisify } from "node:util";
import { refusingTheRest } from "../errors.js";
import { isBlind } from "../fault-secrecy.js";
import type { Namespace } from "../namespaces.js";
import { MODULES, nodeExports } from "./built-modules.js";
import { createFs } from "./fs.js";
import { type Operation, withCallback } from "./later.js";
import { scratchFolder } from "./scratch.js";
import { forgetTimers, TIMER_PROMISES, TIMERS } from "./timers.js";

const real = (name: string): Namespace => process.getBuiltinModule(name) as Namespace;

/** `members` are separated by spaces. */
function only(name: string, members: string): Namespace {
  return Object.fromEntries(members.split(" ").map((member) => [member, real(name)[member]]));
}

function createCrypto(): object {
  const crypto = real("crypto") as Record<string, Operation>;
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
    ...only("os", "EOL"),
    tmpdir: () => scratchFolder(),
    homedir: () => scratchFolder(),
    hostname: () => "localhost",
    platform: () => process.platform,
    arch: () => process.arch,
    availableParallelism: () => 1,
    type: () => (real("os").type as Operation)(),
    endianness: () => (real("os").endianness as Operation)(),
  };
}

function createEvents(): object {
  // It leads to async_hooks.
  Reflect.deleteProperty(EventEmitter, "EventEmitterAsyncResource");
  return EventEmitter;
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

/** Node's modules that answers and tests can import. Each is built and frozen when first asked for. */
const OFFERED: Record<string, () => object> = {
  assert: () => real("assert"),
  "assert/strict": () => real("assert/strict"),
  buffer: () => only("buffer", "Buffer atob btoa constants isUtf8 isAscii"),
  crypto: () => (isBlind ? createCountingCrypto() : createCrypto()),
  events: createEvents,
  fs: createFs,
  "fs/promises": () => (nodeExports("fs") as { promises: object }).promises,
  os: createOs,
  path: () => real("path"),
  "path/posix": () => real("path/posix"),
  "path/win32": () => real("path/win32"),
  querystring: () => real("querystring"),
  readline: () => only("readline", "createInterface Interface"),
  stream: () => real("stream"),
  "stream/promises": () => real("stream/promises"),
  string_decoder: () => real("string_decoder"),
  timers: () => ({ ...TIMERS, promises: TIMER_PROMISES }),
  "timers/promises": () => TIMER_PROMISES,
  url: () => only("url", "URL URLSearchParams fileURLToPath pathToFileURL"),
  util: createUtil,
  "util/types": () => real("util/types"),
};
for (const [name, create] of Object.entries(OFFERED)) MODULES.set(name, create);

/** A member that Node has and the runner leaves out is refused by name. */
export function nodeModule(specifier: string, globals: Namespace): Namespace | undefined {
  const name = specifier.replace(/^node:/, "");
  const isGlobal = name === "process" || name === "console";
  const module =
    name === "perf_hooks"
      ? { performance: globals.performance }
      : isGlobal
        ? globals[name]
        : nodeExports(name);
  if (!module) return undefined;

  const refusing = <T extends object>(offered: T): T =>
    refusingTheRest(
      offered,
      () => real(name),
      (member) => `${member} from "${specifier}"`,
    );
  const whole = isGlobal || typeof module === "function" ? module : refusing(module);
  return refusing(Object.freeze({ ...module, default: whole }));
}

const { defaultMaxListeners } = EventEmitter;
const inspectOptions = { ...inspect.defaultOptions };

/** Freezing does not reach these settings, so each test file starts with Node's own. */
export function resetNodeSettings(): void {
  EventEmitter.defaultMaxListeners = defaultMaxListeners;
  EventEmitter.captureRejections = false;
  Object.assign(inspect.defaultOptions, inspectOptions);
  forgetTimers();
}
