import { schedule } from "./clock.js";

// Timers as Node has them, on the runner's clock.

type Callback = (...values: unknown[]) => void;
type Options = { signal?: AbortSignal } | undefined;

const PROMISE_FORM = Symbol.for("nodejs.util.promisify.custom");
const LONGEST_MS = 2 ** 31 - 1;

const running = new Map<number, () => void>();
let lastId = 0;

function start(callback: Callback, ms: number, repeats: boolean, values: unknown[]): object {
  if (typeof callback !== "function")
    throw new TypeError('The "callback" argument must be of type function.');
  const id = ++lastId;
  const fire = (): void => {
    if (repeats) arm();
    else running.delete(id);
    Reflect.apply(callback, handle, values);
  };
  const arm = (): object => {
    clear(id);
    running.set(id, schedule(fire, ms));
    return handle;
  };
  let hasRef = true;
  const setRef = (value: boolean) => (): object => {
    hasRef = value;
    return handle;
  };
  const handle: object = {
    ref: setRef(true),
    unref: setRef(false),
    hasRef: () => hasRef,
    refresh: arm,
    close: () => clear(id),
    [Symbol.toPrimitive]: () => id,
    [Symbol.dispose]: () => clear(id),
  };
  return arm();
}

function clear(handle: unknown): void {
  running.get(Number(handle))?.();
  running.delete(Number(handle));
}

function delay(ms: unknown): number {
  return Number(ms) >= 1 && Number(ms) <= LONGEST_MS ? Math.trunc(Number(ms)) : 1;
}

function wait(ms: number, value: unknown, options: Options): Promise<unknown> {
  const signal = options?.signal;
  return new Promise((resolve, reject) => {
    const onAbort = (): void => {
      cancel();
      const error = new Error("The operation was aborted", { cause: signal?.reason });
      reject(Object.assign(error, { name: "AbortError", code: "ABORT_ERR" }));
    };
    const cancel = schedule(() => {
      signal?.removeEventListener("abort", onAbort);
      resolve(value);
    }, ms);
    if (signal?.aborted) onAbort();
    else signal?.addEventListener("abort", onAbort, { once: true });
  });
}

export const TIMER_PROMISES = {
  setTimeout: (ms?: number, value?: unknown, options?: Options) => wait(delay(ms), value, options),
  setImmediate: (value?: unknown, options?: Options) => wait(0, value, options),
  async *setInterval(ms?: number, value?: unknown, options?: Options): AsyncGenerator<unknown> {
    for (;;) yield await wait(delay(ms), value, options);
  },
  scheduler: {
    wait: (ms?: number, options?: Options) => wait(delay(ms), undefined, options),
    yield: () => wait(0, undefined, undefined),
  },
};

export const TIMERS = {
  setTimeout: Object.assign(
    (callback: Callback, ms?: number, ...values: unknown[]) => start(callback, delay(ms), false, values),
    { [PROMISE_FORM]: TIMER_PROMISES.setTimeout },
  ),
  setImmediate: Object.assign(
    (callback: Callback, ...values: unknown[]) => start(callback, 0, false, values),
    {
      [PROMISE_FORM]: TIMER_PROMISES.setImmediate,
    },
  ),
  setInterval: (callback: Callback, ms?: number, ...values: unknown[]) =>
    start(callback, delay(ms), true, values),
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate: clear,
};

export function forgetTimers(): void {
  running.clear();
}
