import { defineValue } from "../following.js";

const templates = new Map<string, TemplateStringsArray>();

/** What compiled code calls where the runner would otherwise differ from the language; see module-form.ts. */
export const LANGUAGE_HELPERS = {
  /** Before `object.constructor = …`, which would throw if the inherited `constructor` is frozen. */
  openConstructor<T>(object: T): T {
    if (Object(object) !== object || !Object.isExtensible(object)) return object;
    let holder = object;
    while (holder && !Object.hasOwn(holder, "constructor")) holder = Object.getPrototypeOf(holder);
    const inherited = holder !== object && holder && Object.getOwnPropertyDescriptor(holder, "constructor");
    if (inherited && inherited.writable === false)
      defineValue(object as object, "constructor", inherited.value);
    return object;
  },
  regExp: (source: string, flags: string): RegExp => new RegExp(source, flags),
  template(cooked: string[], raw: string[]): TemplateStringsArray {
    const key = JSON.stringify(raw);
    const strings = templates.get(key) ?? harden(Object.defineProperty(cooked, "raw", { value: raw }));
    templates.set(key, strings as TemplateStringsArray);
    return strings as TemplateStringsArray;
  },
};
