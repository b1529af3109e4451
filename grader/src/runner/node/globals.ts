import { schedule } from "../clock.js";
import { refusal } from "../errors.js";
import { areFaultsSecret } from "../fault-secrecy.js";
import { sharedOnce } from "../freeze.js";
import { sharedEvents } from "./streams.js";

type Makers = Record<string, () => unknown>;

/** Node's own globals are safe to share once frozen. Each of `names` can lead to the others, so they are frozen together. */
function family(names: string[], prepare?: () => void): Makers {
  const members = sharedOnce(() => {
    prepare?.();
    return names.map((name) => Reflect.get(globalThis, name));
  });
  return Object.fromEntries(names.map((name, index) => [name, () => members()[index]]));
}

function abortAfter(ms: number): AbortSignal {
  const controller = new AbortController();
  const reason = new DOMException("The operation was aborted due to timeout", "TimeoutError");
  schedule(() => controller.abort(reason), Number(ms) || 0);
  return controller.signal;
}

function refusing(names: string[]): Makers {
  const standIn = (name: string): unknown => {
    const refuse = (): never => {
      throw refusal(`uses ${name}`);
    };
    // A class, unlike an arrow, gets as far as its body with `new`; the trap does the same for a call.
    return new Proxy(class {}, { apply: refuse, construct: refuse });
  };
  return Object.fromEntries(names.map((name) => [name, () => standIn(name)]));
}

const ALONE = ["Buffer", "TextEncoder", "TextDecoder", "structuredClone", "atob", "btoa", "queueMicrotask"];
const URLS = family(["URL", "URLSearchParams"]);
const EVENTS = family(
  ["AbortController", "AbortSignal", "EventTarget", "Event", "CustomEvent", "DOMException"],
  () => Object.defineProperty(AbortSignal, "timeout", { value: abortAfter }),
);
const FETCH_NAMES = [
  ...["Request", "Response", "Headers", "FormData", "Blob", "File"],
  ...["ReadableStream", "WritableStream", "TransformStream", "ReadableStreamDefaultReader"],
  ...[
    "ReadableStreamDefaultController",
    "WritableStreamDefaultWriter",
    "TextEncoderStream",
    "TextDecoderStream",
  ],
];
const FETCH_CLASSES = family(FETCH_NAMES, () => {
  // Node loads these only now, and cannot once what they build on is frozen.
  for (const name of FETCH_NAMES) Reflect.get(globalThis, name);
  EVENTS.AbortSignal?.();
  URLS.URL?.();
  sharedEvents();
});

const ALWAYS: Makers = {
  ...Object.assign({}, ...ALONE.map((name) => family([name]))),
  ...URLS,
  ...EVENTS,
  ...refusing(["fetch", "WebSocket", "EventSource", "BroadcastChannel", "MessageChannel"]),
};

export function nodeGlobals(): Makers {
  // A File has the real time, and a form's body a random boundary.
  return { ...ALWAYS, ...(areFaultsSecret ? refusing(FETCH_NAMES) : FETCH_CLASSES) };
}
