import { notInBrowser } from "../../../src/wording/site-page.js";
import { assert, Buffer, events, inspection, path, stream, stringDecoder, util } from "./libraries.cjs";
import { randomness } from "./randomness.js";

/** By module, the names of the functions that Node has there. The build puts them in. */
declare const NODE_FUNCTIONS: Record<string, string[]>;

function isDeepStrictEqual(first: unknown, second: unknown): boolean {
  try {
    assert.deepStrictEqual(first, second);
    return true;
  } catch {
    return false;
  }
}

function pathToFileURL(file: string): URL {
  return new URL(`file://${path.resolve(file).split("/").map(encodeURIComponent).join("/")}`);
}

const promisify = Object.assign((original: () => void) => util.promisify(original), {
  custom: Symbol.for("nodejs.util.promisify.custom"),
});

const PORTED: Record<string, object> = {
  assert,
  "assert/strict": assert.strict,
  buffer: { Buffer, atob, btoa },
  crypto: randomness,
  events,
  path,
  "path/posix": path,
  stream,
  "stream/promises": stream.promises,
  string_decoder: stringDecoder,
  url: {
    URL,
    URLSearchParams,
    pathToFileURL,
    fileURLToPath: (url: string | URL) => decodeURIComponent(new URL(url).pathname),
  },
  util: { ...util, ...inspection, promisify, isDeepStrictEqual, TextEncoder, TextDecoder },
  "util/types": util.types,
};

const made = new Map<string, object>();

/** Stands in for `process.getBuiltinModule`. A function that has no port says so when it is called. */
export function builtInModule(specifier: string): object {
  const name = specifier.replace(/^node:/, "");
  const known = made.get(name);
  if (known) return known;
  const module = PORTED[name] ?? {};
  for (const member of NODE_FUNCTIONS[name] ?? []) {
    if (!(member in module)) Reflect.set(module, member, missing(member, name));
  }
  made.set(name, module);
  return module;
}

function missing(member: string, module: string): unknown {
  const fail = (): never => {
    throw new Error(notInBrowser(member, module));
  };
  return new Proxy(class {}, { apply: fail, construct: fail });
}
