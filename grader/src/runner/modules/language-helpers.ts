import { defineValue } from "../following.js";

const templates = new Map<string, TemplateStringsArray>();

/** What compiled code calls where the runner would otherwise differ from the language; see engine/behaviour/workarounds.ts. */
export const LANGUAGE_HELPERS = {
  openConstructor: <T>(object: T): T => openForAssigning(object, "constructor"),
  openIterator: <T>(object: T): T => openForAssigning(object, Symbol.iterator),
  regExp: (source: string, flags: string): RegExp => new RegExp(source, flags),
  template(cooked: string[], raw: string[]): TemplateStringsArray {
    const key = JSON.stringify(raw);
    const strings = templates.get(key) ?? harden(Object.defineProperty(cooked, "raw", { value: raw }));
    templates.set(key, strings as TemplateStringsArray);
    return strings as TemplateStringsArray;
  },
};

/** Assigning to a property throws if the object inherits a frozen one. So it is given one of its own first. */
function openForAssigning<T>(object: T, key: PropertyKey): T {
  if (!Object.isExtensible(object) || Object.hasOwn(object as object, key)) return object;
  let holder = Object.getPrototypeOf(object);
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  const inherited = holder && Object.getOwnPropertyDescriptor(holder, key);
  if (inherited?.writable === false) defineValue(object as object, key, inherited.value);
  return object;
}
