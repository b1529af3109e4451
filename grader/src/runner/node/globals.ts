import { now, schedule, skipped } from "../clock.js";
import { refusal } from "../errors.js";
import { BLIND_EPOCH, isBlind, stopIntlClock } from "../fault-secrecy.js";
import { protect } from "../lockdown.js";
import { nodeExports } from "./built-modules.js";
import { TIMERS } from "./timers.js";

type Globals = Record<string, unknown>;

/** Node's own globals that are safe to share once frozen. One leads to the others in its row. */
const SHARED = [
  ...["Intl", "Float32Array", "Float64Array", "WeakRef", "FinalizationRegistry", "Buffer"].map((name) => [
    name,
  ]),
  ...["TextEncoder", "TextDecoder", "structuredClone", "atob", "btoa", "queueMicrotask"].map((name) => [
    name,
  ]),
  ["URL", "URLSearchParams"],
  ["AbortController", "AbortSignal", "EventTarget", "Event", "CustomEvent", "DOMException"],
];
const REFUSED = ["fetch", "WebSocket", "EventSource", "BroadcastChannel", "MessageChannel"];
const OF_SES = ["Compartment", "harden", "lockdown"];

/** Gives a compartment what Node has besides the language's built-ins. Each is made when first used. */
export function addGlobals(globals: Globals, own: Globals): void {
  for (const name of OF_SES) delete globals[name];
  Object.assign(globals, own, harden(TIMERS), { global: globals });

  const lazily = (name: string, create: () => unknown): void => {
    const set = (value: unknown): unknown => {
      Object.defineProperty(globals, name, { value, writable: true, configurable: true });
      return value;
    };
    Object.defineProperty(globals, name, { get: () => set(create()), set, configurable: true });
  };
  for (const row of SHARED) for (const name of row) lazily(name, () => sharedGlobal(name, row));
  for (const name of REFUSED) lazily(name, () => refusing(name));
  lazily("Date", createDate);
  lazily("Math", createMath);
  const timeOrigin = isBlind ? BLIND_EPOCH : performance.timeOrigin;
  lazily("performance", () => ({ now: () => now(), timeOrigin }));
  lazily("crypto", () => nodeExports("crypto"));
}

function sharedGlobal(name: string, row: readonly string[]): unknown {
  if (row.includes("AbortSignal") && !Object.isFrozen(AbortSignal)) {
    Object.defineProperty(AbortSignal, "timeout", { value: abortAfter });
  }
  if (isBlind && name === "Intl" && !Object.isSealed(Intl)) stopIntlClock();
  for (const each of row) protect(Reflect.get(globalThis, each));
  return Reflect.get(globalThis, name);
}

function abortAfter(ms: number): AbortSignal {
  const controller = new AbortController();
  const reason = new DOMException("The operation was aborted due to timeout", "TimeoutError");
  schedule(() => controller.abort(reason), Number(ms) || 0);
  return controller.signal;
}

function refusing(name: string): unknown {
  // A class, unlike an arrow, gets as far as its body with `new`; the trap does the same for a call.
  const refuse = (): never => {
    throw refusal(`uses ${name}`);
  };
  return new Proxy(class {}, { apply: refuse, construct: refuse });
}

/** Dates keep up with the runner's clock. */
function createDate(): unknown {
  const current = (): number => Date.now() + skipped();
  function ClockDate(...values: unknown[]): unknown {
    if (!new.target) return new Date(current()).toString();
    return Reflect.construct(Date, values.length > 0 ? values : [current()], new.target);
  }
  Object.assign(ClockDate, { prototype: Date.prototype, now: current, parse: Date.parse, UTC: Date.UTC });
  return Object.freeze(Object.defineProperty(ClockDate, "name", { value: "Date" }));
}

/** Math.random gives the same numbers on every run, so that a mark never hangs on luck. */
function createMath(): unknown {
  let state = 0x2545f491;
  const next = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
  const random = (): number => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
  const members = { ...Object.getOwnPropertyDescriptors(Math), random: { value: random } };
  return Object.freeze(Object.create(Object.prototype, members));
}
