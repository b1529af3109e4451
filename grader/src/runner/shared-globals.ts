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
/** A test may ask whether it has one of these, and the answer must have no say in that. */
const NEVER_THE_ANSWERS = new Set([...TEST_TOOLS, "window", "self", "document"]);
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
  const isAnswers = (name: PropertyKey): name is string =>
    typeof name === "string" &&
    Object.hasOwn(answer, name) &&
    !Object.hasOwn(tests, name) &&
    !(name in Object.prototype) &&
    !NEVER_THE_ANSWERS.has(name);
  const view = hasScripts ? viewOf(tests, answer, isAnswers) : tests;

  const inherited = new Proxy(Object.create(Object.prototype), {
    has: (target, name) => name in target || isAnswers(name) || Boolean(page()?.has(String(name))),
    get(target, name, receiver) {
      if (typeof name !== "string" || name in target) return Reflect.get(target, name, receiver);
      return isAnswers(name) ? answer[name] : page()?.get(name, view);
    },
    set(target, name, value) {
      if (hasScripts && isAnswers(name)) return Reflect.set(answer, name, value);
      return page()?.takes(name, value) || Reflect.set(target, name, value, tests);
    },
  });
  Object.setPrototypeOf(tests, inherited);
  return view;
}

/** Shows a script's variables as plain properties, so that a spy on one is seen by the script's own calls. */
function viewOf(
  tests: Namespace,
  answer: Namespace,
  isAnswers: (name: PropertyKey) => name is string,
): Namespace {
  return new Proxy(tests, {
    get: (_target, name) => Reflect.get(tests, name),
    set: (_target, name, value) => Reflect.set(tests, name, value),
    getOwnPropertyDescriptor: (_target, name) =>
      isAnswers(name)
        ? { value: answer[name], writable: true, enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(tests, name),
    defineProperty: (_target, name, property) =>
      isAnswers(name) && "value" in property
        ? Reflect.set(answer, name, property.value)
        : Reflect.defineProperty(tests, name, property),
  });
}
