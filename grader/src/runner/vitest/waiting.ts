import { onTestFinished } from "@vitest/runner";
import { sleep } from "../clock.js";
import { advanceIfFake } from "../fake-timers.js";
import { waitingAtMost } from "../limits.js";

// `vi.waitFor`, `vi.waitUntil` and `expect.poll`. They wait on the runner's clock.

type Options = number | { interval?: number; timeout?: number; message?: string } | undefined;

/** Tries until `isDone`. Throws the last error, if there was one, when the time is up. */
async function retry<T>(
  attempt: () => T,
  options: Options,
  isDone: (result: Awaited<T>) => unknown,
): Promise<T> {
  const { interval = 50, timeout = 1000 } =
    typeof options === "number" ? { timeout: options } : (options ?? {});
  for (let waited = 0; waited <= timeout; waited += Math.max(interval, 1)) {
    advanceIfFake(interval);
    const result = await waitingAtMost(timeout - waited + 1, attempt);
    if (isDone(result)) return result;
    await sleep(interval);
  }
  throw new Error("Timed out while waiting for a condition.");
}

export async function waitFor<T>(attempt: () => T | Promise<T>, options?: Options): Promise<T> {
  const errors: unknown[] = [];
  const tryOnce = async (): Promise<[T] | undefined> => {
    try {
      return [await attempt()];
    } catch (error) {
      errors.push(error);
      return undefined;
    }
  };
  try {
    return ((await retry(tryOnce, options, Boolean)) as [T])[0];
  } catch (error) {
    throw errors.length > 0 ? errors.at(-1) : error;
  }
}

export function waitUntil<T>(attempt: () => T, options?: Options): Promise<T> {
  return retry(attempt, options, Boolean);
}

/** Follows a chain such as `.not.toBe(1)`, and tries it on a fresh assertion each time. */
export function poll(assertion: () => Promise<[unknown]>, options: Options, chain: string[] = []): unknown {
  const check = (values: unknown[]) => async (): Promise<void> => {
    const [start] = await assertion();
    const holder = chain.slice(0, -1).reduce((link, name) => Object(link)[name], start);
    await Object(holder)[chain.at(-1) as string](...values);
  };
  return new Proxy(() => undefined, {
    get: (_target, name) => poll(assertion, options, [...chain, String(name)]),
    apply: (_target, _self, values) => whenAwaited(() => waitFor(check(values), options)),
  });
}

/** As in vitest, a poll that nobody awaits fails its test. */
function whenAwaited(start: () => Promise<void>): Pick<Promise<void>, "then" | "catch" | "finally"> {
  let promise: Promise<void> | undefined;
  const started = (): Promise<void> => {
    promise ??= start();
    return promise;
  };
  onTestFinished(() => {
    if (!promise) throw new Error("expect.poll() was not awaited.");
  });
  return {
    // biome-ignore lint/suspicious/noThenProperty: it stands for a promise
    then: (...handlers) => started().then(...handlers),
    catch: (handler) => started().catch(handler),
    finally: (handler) => started().finally(handler),
  };
}
