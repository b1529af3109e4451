import { type Config, install, TIMER_COMMANDS } from "../../fake-timers.js";
import { propertyOf } from "../../following.js";
import type { Work } from "../tree.js";

interface Options {
  times?: number;
  getter?: boolean;
  setter?: boolean;
}

interface Call {
  arguments: unknown[];
  this: unknown;
  target: unknown;
  result?: unknown;
  error?: unknown;
}

const ALL_TIMERS = ["setTimeout", "setInterval", "setImmediate", "Date"];

/** node:test's `mock`, and each test's `t.mock`. */
export class MockTracker {
  readonly #restorers: (() => void)[] = [];
  #hasTimers = false;

  readonly timers = {
    enable: (options: string[] | { apis?: string[]; now?: number | Date } = {}): void => {
      const { apis = ALL_TIMERS, now = 0 } = Array.isArray(options) ? { apis: options } : options;
      const toFake = apis.flatMap((name) =>
        name === "Date" ? [name] : [name, name.replace("set", "clear")],
      );
      install({ toFake, now: Number(now) } as Config);
      this.#hasTimers = true;
    },
    tick: (ms = 1): void => void TIMER_COMMANDS.advanceTimersByTime(ms),
    runAll: (): void => void TIMER_COMMANDS.runOnlyPendingTimers(),
    setTime: TIMER_COMMANDS.setSystemTime,
    reset: (): void => {
      if (this.#hasTimers) TIMER_COMMANDS.useRealTimers();
      this.#hasTimers = false;
    },
  };

  /** Takes an original, an implementation and options, any of which may be left out. */
  fn(...values: unknown[]): Work {
    const [original = () => {}, implementation] = functionsIn(values);
    return this.#mock(original, implementation, optionsIn(values), () => undefined);
  }

  method(object: object, name: PropertyKey, ...values: unknown[]): Work {
    const options = optionsIn(values);
    const property = propertyOf(object, name);
    const accessor = (options.getter && "get") || (options.setter && "set");
    const original = accessor ? property?.[accessor] : Reflect.get(object, name);
    if (typeof original !== "function")
      throw new TypeError(`The test mocks .${String(name)}, and .${String(name)} is not a function.`);

    const putBack = (): void => void Object.defineProperty(object, name, property ?? { value: original });
    const mock = this.#mock(original, functionsIn(values)[0], options, putBack);
    const replacement = accessor ? { ...property, [accessor]: mock } : { value: mock, writable: true };
    Object.defineProperty(object, name, { ...replacement, configurable: true });
    return mock;
  }

  getter(object: object, name: PropertyKey, ...values: unknown[]): Work {
    return this.method(object, name, ...functionsIn(values), { ...optionsIn(values), getter: true });
  }

  setter(object: object, name: PropertyKey, ...values: unknown[]): Work {
    return this.method(object, name, ...functionsIn(values), { ...optionsIn(values), setter: true });
  }

  restoreAll(): void {
    for (const restore of this.#restorers.toReversed()) restore();
  }

  reset(): void {
    this.restoreAll();
    this.timers.reset();
    this.#restorers.length = 0;
  }

  #mock(original: Work, given: Work | undefined, { times }: Options, putBack: () => void): Work {
    let implementation = given ?? original;
    let calls: Call[] = [];
    const onCall = new Map<number, Work>();
    function restore(): void {
      implementation = original;
      putBack();
    }
    function record(self: unknown, values: unknown[], target: Work | undefined): unknown {
      const work = onCall.get(calls.length) ?? implementation;
      onCall.delete(calls.length);
      if (calls.length + 1 === times) restore();
      const call: Call = { arguments: values, this: self, target, result: undefined, error: undefined };
      try {
        call.result = target ? Reflect.construct(work, values) : work.apply(self, values);
        if (target) call.this = call.result;
        return call.result;
      } catch (error) {
        call.error = error;
        throw error;
      } finally {
        calls.push(call);
      }
    }
    const context = {
      get calls(): Call[] {
        return [...calls];
      },
      callCount: () => calls.length,
      resetCalls() {
        calls = [];
      },
      mockImplementation(next: Work) {
        implementation = next;
      },
      mockImplementationOnce: (next: Work, index = calls.length) => void onCall.set(index, next),
      restore,
    };
    this.#restorers.push(restore);
    return new Proxy(original, {
      apply: (_original, self, values) => record(self, values, undefined),
      construct: (_original, values) => record(undefined, values, original) as object,
      get: (_original, name) => (name === "mock" ? context : Reflect.get(original, name)),
    });
  }
}

function functionsIn(values: unknown[]): Work[] {
  return values.filter((value) => typeof value === "function") as Work[];
}

function optionsIn(values: unknown[]): Options {
  return values.find((value) => typeof value === "object") ?? {};
}
