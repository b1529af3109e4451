import type { Namespace } from "../platform.js";

/** One running copy of a file. Its exports are getters, so they follow the variables behind them. */
export class Module {
  readonly namespace: Namespace = Object.setPrototypeOf({ [Symbol.toStringTag]: "Module" }, null);
  /** CommonJS's `module`. */
  readonly commonJs: { exports: unknown } = { exports: {} };
  isCommonJs = false;
  finished: Promise<void> | undefined;
  readonly #firstExports = this.commonJs.exports;
  /** Those that `export *` from this one. In a circle of imports, they do so before it has all its names. */
  readonly #reexporters: Module[] = [];

  constructor() {
    Object.defineProperty(this.namespace, Symbol.toStringTag, { enumerable: false });
  }

  addExports(getters: Record<string, () => unknown>): void {
    for (const [name, get] of Object.entries(getters)) {
      if (name in this.namespace) continue;
      // Configurable, so that a test can spy on it.
      Object.defineProperty(this.namespace, name, { get, enumerable: true, configurable: true });
      if (name !== "default") for (const other of this.#reexporters) other.addExports({ [name]: get });
    }
  }

  exportAllOf(namespace: Namespace, source?: Module): void {
    const names = Object.keys(namespace).filter((name) => name !== "default");
    this.addExports(Object.fromEntries(names.map((name) => [name, () => namespace[name]])));
    if (source) source.#reexporters.push(this);
  }

  /** Call it when the code has run. What it has put in `module.exports` can then be imported too. */
  takeCommonJsExports(): void {
    const { exports } = this.commonJs;
    this.isCommonJs = exports !== this.#firstExports || Object.keys(exports as object).length > 0;
    if (!this.isCommonJs) return;
    this.addExports({ default: () => exports });
    this.exportAllOf(Object(exports));
  }
}
