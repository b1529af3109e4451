import { sharedOnce } from "./freeze.js";

// The language's classes for disposing of several things at once, which Node 20 and 22 lack.

type CleanUp = () => unknown;

class SuppressedError extends Error {
  constructor(
    readonly error: unknown,
    readonly suppressed: unknown,
    message?: string,
  ) {
    super(message);
    Object.defineProperty(this, "name", { value: "SuppressedError", writable: true, configurable: true });
  }
}

/** A stack that is not here has been disposed of. The last clean-up comes first. */
const cleanUpsOf = new WeakMap<object, CleanUp[]>();

function cleanUps(stack: object): CleanUp[] {
  const found = cleanUpsOf.get(stack);
  if (!found) throw new ReferenceError("The stack is already disposed");
  return found;
}

function takeCleanUps(stack: object): CleanUp[] {
  const found = cleanUpsOf.get(stack) ?? [];
  cleanUpsOf.delete(stack);
  return found;
}

function callable<T>(value: T): T {
  if (typeof value !== "function") throw new TypeError("Object not disposable");
  return value;
}

function throwTogether(errors: readonly unknown[]): void {
  if (errors.length === 0) return;
  throw errors.reduce(
    (earlier, later) => new SuppressedError(later, earlier, "An error was suppressed during disposal"),
  );
}

function use<T>(stack: object, value: T, keys: readonly symbol[]): T {
  const list = cleanUps(stack);
  if (value === null || value === undefined) return value;
  const dispose = callable(keys.map((key) => Object(value)[key]).find(Boolean));
  list.unshift(() => Reflect.apply(dispose, value, []));
  return value;
}

function move<Target extends object>(from: object, to: Target): Target {
  cleanUpsOf.set(to, cleanUps(from));
  cleanUpsOf.delete(from);
  return to;
}

class Stack {
  constructor() {
    cleanUpsOf.set(this, []);
  }

  get disposed(): boolean {
    return !cleanUpsOf.has(this);
  }

  adopt<T>(value: T, onDispose: (value: T) => unknown): T {
    callable(onDispose);
    cleanUps(this).unshift(() => onDispose(value));
    return value;
  }

  defer(onDispose: CleanUp): void {
    cleanUps(this).unshift(callable(onDispose));
  }
}

class DisposableStack extends Stack {
  use<T>(value: T): T {
    return use(this, value, [Symbol.dispose]);
  }

  move(): DisposableStack {
    return move(this, new DisposableStack());
  }

  dispose(): void {
    const errors: unknown[] = [];
    for (const cleanUp of takeCleanUps(this)) {
      try {
        cleanUp();
      } catch (error) {
        errors.push(error);
      }
    }
    throwTogether(errors);
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

class AsyncDisposableStack extends Stack {
  use<T>(value: T): T {
    return use(this, value, [Symbol.asyncDispose, Symbol.dispose]);
  }

  move(): AsyncDisposableStack {
    return move(this, new AsyncDisposableStack());
  }

  async disposeAsync(): Promise<void> {
    const errors: unknown[] = [];
    for (const cleanUp of takeCleanUps(this)) {
      try {
        await cleanUp();
      } catch (error) {
        errors.push(error);
      }
    }
    throwTogether(errors);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.disposeAsync();
  }
}

export const DISPOSAL_GLOBALS: Record<string, () => unknown> = Object.fromEntries(
  Object.entries({ DisposableStack, AsyncDisposableStack, SuppressedError }).map(([name, value]) => [
    name,
    // Bundling may have renamed it.
    sharedOnce(() => Object.defineProperty(value, "name", { value: name })),
  ]),
);
