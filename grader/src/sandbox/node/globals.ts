import { refusal } from "../errors.js";
import { protect } from "../lockdown.js";
import { trace } from "../trace.js";
import { scratchFolder } from "./scratch.js";
import { TIMERS } from "./timers.js";

/** Node's own globals that are safe to share once frozen. */
const SHARED = [
  ...["Date", "Math", "Intl", "Float32Array", "Float64Array", "WeakRef", "Buffer", "URL", "URLSearchParams"],
  ...["TextEncoder", "TextDecoder", "structuredClone", "atob", "btoa", "queueMicrotask"],
];
const REFUSED = ["fetch", "WebSocket"];

/** What a compartment has besides the language's built-ins. */
export function createGlobals(console: object, env: Record<string, string>): object {
  const globals = {
    console,
    process: createProcess(env),
    performance: { now: () => performance.now() },
    ...TIMERS,
  };
  for (const name of SHARED) Object.assign(globals, { [name]: sharedGlobal(name) });
  for (const name of REFUSED) {
    Object.assign(globals, {
      [name]: () => {
        throw refusal(`uses ${name}`);
      },
    });
  }
  return globals;
}

const shared = new Map<string, unknown>();

function sharedGlobal(name: string): unknown {
  if (!shared.has(name)) shared.set(name, protect(Reflect.get(globalThis, name)));
  return shared.get(name);
}

function createProcess(env: Record<string, string>): object {
  const stream = (): object => ({
    isTTY: false,
    write: (text: unknown) => {
      trace.print(String(text));
      return true;
    },
  });
  const harmless = {
    env,
    argv: ["node"],
    platform: process.platform,
    version: process.version,
    versions: { node: process.versions.node },
    pid: 1,
    stdout: stream(),
    stderr: stream(),
    cwd: scratchFolder,
    uptime: () => process.uptime(),
    hrtime: Object.assign((since?: [number, number]) => process.hrtime(since), {
      bigint: () => process.hrtime.bigint(),
    }),
    nextTick: (callback: () => void, ...values: unknown[]) => process.nextTick(callback, ...values),
    on: () => harmless,
    once: () => harmless,
    exit: () => {
      trace.forbidden = refusal("calls process.exit");
      throw trace.forbidden;
    },
  };
  return harmless;
}
