// Node's timer objects lead to every other timer in the process, so student code gets handles instead.

type Callback = (...values: unknown[]) => void;

const running = new Map<unknown, () => void>();
let lastId = 0;

function track(
  start: (fire: () => void) => () => void,
  repeats: boolean,
  callback: Callback,
  values: unknown[],
): object {
  const id = ++lastId;
  const fire = (): void => {
    if (!repeats) running.delete(id);
    callback(...values);
  };
  running.set(id, start(fire));
  const handle = {
    ref: () => handle,
    unref: () => handle,
    hasRef: () => true,
    [Symbol.toPrimitive]: () => id,
  };
  return handle;
}

function timed(repeats: boolean): (callback: Callback, ms?: number, ...values: unknown[]) => object {
  return (callback, ms, ...values) => {
    const start = (fire: () => void): (() => void) => {
      const timer = (repeats ? setInterval : setTimeout)(fire, ms);
      return () => clearTimeout(timer);
    };
    return track(start, repeats, callback, values);
  };
}

function clear(handle: unknown): void {
  running.get(Number(handle))?.();
  running.delete(Number(handle));
}

function soon(fire: () => void): () => void {
  const immediate = setImmediate(fire);
  return () => clearImmediate(immediate);
}

export const TIMERS = {
  setTimeout: timed(false),
  setInterval: timed(true),
  setImmediate: (callback: Callback, ...values: unknown[]): object => track(soon, false, callback, values),
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate: clear,
};

export function clearTimers(): void {
  for (const id of running.keys()) clear(id);
}
