import "ses";

/** Freezes the built-ins, which tests and answers share, and takes away their ways of running new code. */
export function lockDown(): void {
  // A pooled Buffer would show its owner the bytes of the grader's other Buffers.
  Buffer.poolSize = 0;
  Error.stackTraceLimit = 30;
  lockdown({
    errorTaming: "unsafe",
    stackFiltering: "verbose",
    errorTrapping: "none",
    unhandledRejectionTrapping: "none",
    consoleTaming: "unsafe",
    localeTaming: "unsafe",
    regExpTaming: "unsafe",
    domainTaming: "unsafe",
    reporting: "none",
    // Lets ordinary code assign `this.name` or `toString` though the prototypes are frozen.
    overrideTaming: "severe",
  });
}

/** Freezes one of Node's own objects, and all that it leads to, before student code gets it. */
export function protect<T>(value: T): T {
  const reached = new Set<unknown>([value]);
  for (const each of reached) {
    if (Object(each) !== each || Object.isFrozen(each)) continue;
    const descriptors = Object.getOwnPropertyDescriptors(each);
    reached.add(Object.getPrototypeOf(each));
    for (const key of Reflect.ownKeys(descriptors)) reached.add(descriptors[key as string]?.value);
    if (Object.hasOwn(descriptors, "constructor")) allowOverrides(each as object, descriptors);
  }
  return harden(value);
}

/** Assigning to an instance fails if a frozen prototype has that property. A setter lets it through. */
function allowOverrides(prototype: object, descriptors: PropertyDescriptorMap): void {
  for (const key of Reflect.ownKeys(descriptors)) {
    const { value, writable, configurable, enumerable } = descriptors[key] as PropertyDescriptor;
    if (!writable || !configurable || key === "constructor") continue;
    Object.defineProperty(prototype, key, {
      enumerable,
      // `harden` does not call getters, so it finds the value here.
      get: Object.assign(() => value, { value }),
      set(replacement: unknown) {
        Object.defineProperty(this, key, {
          value: replacement,
          writable: true,
          configurable: true,
          enumerable: true,
        });
      },
    });
  }
}
