import { schedule } from "../clock.js";

// Asynchronous forms do their work on a later turn of the runner's clock, in the order asked.

export type Operation = (...values: unknown[]) => unknown;

export function promised(operation: Operation): (...values: unknown[]) => Promise<unknown> {
  return (...values) => {
    // By the time it fails, the caller's line is no longer on the stack.
    const caller = new Error();
    return new Promise((resolve, reject) => {
      schedule(() => {
        try {
          resolve(operation(...values));
        } catch (error) {
          if (error instanceof Error) Reflect.set(error, "stack", `${error.stack}\n${caller.stack}`);
          reject(error);
        }
      });
    });
  };
}

/** `results` says what the callback gets after the `null`, if that is not just the result. */
export function withCallback(
  operation: Operation,
  results = (result: unknown, _values: unknown[]): unknown[] => (result === undefined ? [] : [result]),
): Operation {
  return (...values) => {
    const callback = values.pop();
    if (typeof callback !== "function") throw new TypeError('The "cb" argument must be of type function.');
    promised(operation)(...values).then(
      (result) => callback(null, ...results(result, values)),
      (error) => callback(error),
    );
  };
}
