/** An ordinary property, whatever stood there before. */
export function defineValue(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true, enumerable: true });
}

/**
 * Makes the answer's object show the spies and stubs that the tests put on theirs. It goes one way only:
 * what the answer assigns stays with the answer.
 */
export function followTests<T extends object>(answers: T, tests: object, keys = Object.keys(answers)): T {
  for (const key of keys) {
    const own = Reflect.get(answers, key);
    const untouched = Reflect.get(tests, key);
    Object.defineProperty(answers, key, {
      configurable: true,
      get() {
        const current = Reflect.get(tests, key);
        return current === untouched ? own : current;
      },
      set: (value) => defineValue(answers, key, value),
    });
  }
  return answers;
}

/** Its own, or the nearest that it inherits. */
export function propertyOf(object: object | null, name: PropertyKey): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? propertyOf(Object.getPrototypeOf(object), name);
}
