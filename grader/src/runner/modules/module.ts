import { defineValue } from "../following.js";
import type { Namespace } from "../platform.js";

/** A module as `import` gives it, and as `require` does. */
export interface Imported {
  readonly namespace: Namespace;
  readonly required: unknown;
}

/** One running copy of a file. Its exports are getters, so they follow the variables behind them. */
export class Module implements Imported {
  readonly namespace: Namespace = Object.setPrototypeOf({ [Symbol.toStringTag]: "Module" }, null);
  /** CommonJS's `module`. No file is the program that was started, so each has a parent. */
  readonly commonJs: { exports: unknown; parent: object } = { exports: {}, parent: {} };
  finished: Promise<void> | undefined;
  #hasEsExports = false;
  readonly #firstExports = this.commonJs.exports;
  /** Those that `export *` from this one. In a circle of imports, they do so before it has all its names. */
  readonly #reexporters: Module[] = [];

  constructor() {
    Object.defineProperty(this.namespace, Symbol.toStringTag, { enumerable: false });
  }

  get required(): unknown {
    return this.#hasEsExports && !this.#isCommonJs ? this.namespace : this.commonJs.exports;
  }

  get #isCommonJs(): boolean {
    const { exports } = this.commonJs;
    return exports !== this.#firstExports || Object.keys(exports as object).length > 0;
  }

  addExports(getters: Record<string, () => unknown>): void {
    if (Object.keys(getters).length === 0) return;
    this.#hasEsExports = true;
    // Compilers mark an ES module so, and code that requires one looks for the mark.
    Reflect.defineProperty(this.namespace, "__esModule", { value: true });
    this.#addGetters(getters);
  }

  exportAllOf(namespace: Namespace, source?: Module): void {
    this.addExports(gettersFor(() => namespace));
    if (source) source.#reexporters.push(this);
  }

  /** Call it when the code has run. What it has put in `module.exports` can then be imported too. */
  takeCommonJsExports(): void {
    if (!this.#isCommonJs) return;
    const exports = (): Namespace => Object(this.commonJs.exports);
    const wasEsModule = Object.hasOwn(exports(), "__esModule");
    this.#addGetters({ default: () => (wasEsModule ? exports().default : this.commonJs.exports) });
    this.#addGetters(gettersFor(exports));
    // As with Babel, what it inherits or gains later can be imported by name as well.
    const others = new Proxy(Object.create(null), {
      get: (_target, name) => (name === "then" || typeof name === "symbol" ? undefined : exports()[name]),
    });
    Reflect.setPrototypeOf(this.namespace, others);
  }

  #addGetters(getters: Record<string, () => unknown>): void {
    for (const [name, get] of Object.entries(getters)) {
      if (Object.hasOwn(this.namespace, name)) continue;
      // Configurable, so that a test can spy on it.
      Object.defineProperty(this.namespace, name, { get, enumerable: true, configurable: true });
      if (name !== "default") for (const other of this.#reexporters) other.addExports({ [name]: get });
    }
  }
}

function gettersFor(holder: () => Namespace): Record<string, () => unknown> {
  const getters = {};
  for (const name of Object.keys(holder())) {
    if (name !== "default") defineValue(getters, name, () => holder()[name]);
  }
  return getters;
}

export function fromCommonJs(exports: unknown): Imported {
  const module = new Module();
  module.commonJs.exports = exports;
  module.takeCommonJsExports();
  return module;
}

export function fromNamespace(namespace: Namespace): Imported {
  return { namespace, required: namespace };
}
