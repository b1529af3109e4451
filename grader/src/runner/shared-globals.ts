import type { Namespace } from "./platform.js";

// Tests written for other frameworks expect one set of globals: a classic script's names, or `global.total`
// from CommonJS. They get the answer's only under names that they do not have themselves.

/** The simulated page's globals. */
export interface PageGlobals {
  has(name: string): boolean;
  /** `window` and its other names are `own`. */
  get(name: string, own: object): unknown;
  /** Whether assigning this, as to `onload`, is the page's business. If so, it has been done. */
  takes(name: PropertyKey, value: unknown): boolean;
}

/** Node has these too, but a page's elements work only with the page's. */
export const OF_THE_PAGE = [
  ...["Event", "CustomEvent", "EventTarget", "DOMException", "AbortController", "AbortSignal"],
  ...["FormData", "Blob", "File"],
];

const TEST_TOOLS = new Set(["chai", "sinon", "expect", "assert", "should", "jest", "vi", "jasmine"]);
const ALWAYS_THE_PAGES = ["window", "self", "document"];
const tools = new WeakSet<object>();

/** The answer does not see it, under whatever name a test makes it global. */
export function keepFromAnswers(...values: unknown[]): void {
  for (const value of values) if (Object(value) === value) tools.add(value as object);
}

/** With one of these, an answer could change what an assertion does. */
export function isForTestsOnly(name: string, value: unknown): boolean {
  return TEST_TOOLS.has(name) || tools.has(value as object);
}

/** Gives what the tests are to have as `globalThis`. */
export function showAnswersGlobals(
  tests: Namespace,
  answer: Namespace,
  page: () => PageGlobals | undefined,
  hasScripts: boolean,
): Namespace {
  const isFree = (name: PropertyKey): name is string =>
    typeof name === "string" &&
    !Object.hasOwn(tests, name) &&
    !(name in Object.prototype) &&
    !TEST_TOOLS.has(name);
  const isPages = (name: PropertyKey): name is string => isFree(name) && Boolean(page()?.has(name));
  // A script may well declare a `name` or a `Node`, which a page has too.
  const isAnswers = (name: PropertyKey): name is string =>
    isFree(name) &&
    Object.hasOwn(answer, name) &&
    !ALWAYS_THE_PAGES.includes(name) &&
    (hasScripts || !isPages(name));
  const isScripts = (name: PropertyKey): name is string => hasScripts && isAnswers(name);
  const guard = new ThisGuard();

  const view: Namespace = new Proxy(tests, {
    get: (_target, name) => (isFree(name) ? guard.around(tests[name]) : Reflect.get(tests, name)),
    set: (_target, name, value) => Reflect.set(tests, name, guard.noteAsTests(value)),
    // Libraries spy only on plain properties. A script's own calls then see the spy too.
    getOwnPropertyDescriptor(_target, name) {
      // Reading one of the runner's globals makes it such a property.
      const value = Reflect.get(view, name);
      return isScripts(name) || isPages(name)
        ? { value, writable: true, enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(tests, name);
    },
    defineProperty: (_target, name, property) =>
      isScripts(name) && "value" in property
        ? Reflect.set(view, name, property.value)
        : Reflect.defineProperty(tests, name, property),
  });

  const inherited = new Proxy(Object.create(Object.prototype), {
    has: (target, name) => name in target || isAnswers(name) || isPages(name),
    get(target, name, receiver) {
      if (isAnswers(name)) return answer[name];
      return isPages(name) ? page()?.get(name, view) : Reflect.get(target, name, receiver);
    },
    set(target, name, value) {
      if (isScripts(name)) return Reflect.set(answer, name, value);
      return page()?.takes(name, value) || Reflect.set(target, name, value, tests);
    },
  });
  Object.setPrototypeOf(tests, inherited);
  return view;
}

/**
 * A test's `window.add()` would hand the tests' globals to the answer as `this`. So it calls `add` with none.
 * engine/behaviour/workarounds.ts does the same for a plain `add()`.
 */
class ThisGuard {
  /** The tests' own functions, such as spies, stand for themselves. */
  readonly #guarded = new WeakMap<object, unknown>();

  around(value: unknown): unknown {
    if (typeof value !== "function") return value;
    if (!this.#guarded.has(value)) {
      const guarded = new Proxy(value, {
        apply: (work, _self, values) => Reflect.apply(work, undefined, values),
      });
      this.#guarded.set(value, guarded).set(guarded, guarded);
    }
    return this.#guarded.get(value);
  }

  noteAsTests(value: unknown): unknown {
    if (typeof value === "function" && !this.#guarded.has(value)) this.#guarded.set(value, value);
    return value;
  }
}
