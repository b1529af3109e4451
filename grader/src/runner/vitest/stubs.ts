import { defineValue } from "../following.js";

/** Replaces properties of one object, and can put them all back. */
export class Stubs {
  readonly #originals = new Map<PropertyKey, PropertyDescriptor | undefined>();

  constructor(private readonly object: object) {}

  set(key: PropertyKey, value: unknown): void {
    if (!this.#originals.has(key))
      this.#originals.set(key, Object.getOwnPropertyDescriptor(this.object, key));
    defineValue(this.object, key, value);
  }

  restore(): void {
    for (const [key, original] of this.#originals) {
      if (original) Object.defineProperty(this.object, key, original);
      else Reflect.deleteProperty(this.object, key);
    }
    this.#originals.clear();
  }
}
