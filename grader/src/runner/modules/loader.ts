import { fileAt, resolveImport } from "../../model/resolve-import.js";
import type { JobModule } from "../../model/runner-protocol.js";
import { refusal } from "../errors.js";
import { areFaultsSecret } from "../fault-secrecy.js";
import type { Namespace, Side } from "../platform.js";
import { step } from "../step.js";
import type { TestFile } from "../test-file.js";
import { tracerFor } from "../tracing/tracer.js";
import { LANGUAGE_HELPERS } from "./language-helpers.js";
import { fromCommonJs, type Imported, Module } from "./module.js";
import { watched } from "./namespaces.js";
import { Outside } from "./outside.js";
import { scriptHelpers } from "./script-helpers.js";

/** A module's code as it runs. It yields each specifier that it imports, and is given the namespace. */
type Body = Generator<string, void, Namespace> | AsyncGenerator<string, void, Namespace>;

/** What a test framework adds to the loader. */
export interface Framework {
  /** A package that only tests can import, such as `vitest`. */
  packageFor(specifier: string, from: string): Imported | undefined;
  /** Names that a test file can use without importing them. */
  localsFor?(path: string): Namespace;
  /** What stands in for the module with this id, if it is mocked. */
  mockOf?(id: string): Imported | Promise<Imported> | undefined;
}

/** Begins the id of a module that is no file. */
export const PACKAGE = "package:";

/** Loads modules for one test file: CommonJS, and ES modules with live bindings, circles and top-level await. */
export class Loader {
  readonly outside: Outside;
  #running = new Map<string, Module>();
  readonly #allPaths: string[];
  readonly #answerPaths: string[];
  /** Each name that a module imports asks again. */
  readonly #resolved = new Map<string, string | undefined>();

  constructor(
    private readonly file: TestFile,
    private readonly framework: Framework,
  ) {
    this.outside = new Outside(file, (specifier, from) => framework.packageFor(specifier, from));
    this.#allPaths = Object.keys(file.exercise.modules);
    this.#answerPaths = this.#allPaths.filter((path) => !this.#isTrusted(path));
  }

  /** The same for every way of naming one module. For a file, it is the path. */
  idOf(from: string, specifier: string): string {
    return this.#pathOf(from, specifier) ?? PACKAGE + this.file.environment.moduleName(specifier);
  }

  /** The module that stands for a path in the rubric, if there is one. */
  find(path: string): string | undefined {
    return fileAt(path, this.#allPaths);
  }

  /** `importers` are waiting for this import, so one of them that is imported again is not waited for. */
  async load(from: string, specifier: string, importers: readonly string[] = []): Promise<Namespace> {
    const mock = await this.framework.mockOf?.(this.idOf(from, specifier));
    return mock ? mock.namespace : this.loadActual(from, specifier, importers);
  }

  async loadActual(from: string, specifier: string, importers: readonly string[] = []): Promise<Namespace> {
    const path = this.#pathOf(from, specifier);
    if (!path) return this.#loadOutside(from, specifier).namespace;
    return this.#seenFrom(from, path, await this.run(path, importers)).namespace;
  }

  async run(path: string, importers: readonly string[] = []): Promise<Module> {
    let module = this.#running.get(path);
    if (!module) {
      module = new Module();
      this.#running.set(path, module);
      module.finished = this.#runBody(path, module, [...importers, path]);
    }
    if (!importers.includes(path)) await module.finished;
    return module;
  }

  /** For `require`, which cannot wait. */
  loadNow(from: string, specifier: string): Imported {
    const mock = this.framework.mockOf?.(this.idOf(from, specifier));
    return mock && !(mock instanceof Promise) ? mock : this.loadActualNow(from, specifier);
  }

  loadActualNow(from: string, specifier: string): Imported {
    const path = this.#pathOf(from, specifier);
    if (!path) return this.#loadOutside(from, specifier);
    // What a test does with CommonJS's exports cannot be watched.
    step.usedAnswer ||= !this.#isTrusted(path);
    return this.#seenFrom(from, path, this.#running.get(path) ?? this.runNow(path));
  }

  /** Runs it even if it has run before. */
  runNow(path: string): Module {
    const module = new Module();
    const body = this.#start(path, module, [path]);
    if (Symbol.asyncIterator in body)
      throw refusal(`uses require for "${path}", which has a top-level await`);
    this.#running.set(path, module);
    try {
      let next = body.next();
      while (!next.done) next = body.next(this.loadNow(path, next.value).namespace);
    } catch (error) {
      // As in Node, the next try runs it again.
      this.#running.delete(path);
      throw error;
    }
    module.takeCommonJsExports();
    return module;
  }

  /** The next import of each module runs it again. Gives a function that brings the present ones back. */
  forgetModules(): () => void {
    const forgotten = this.#running;
    this.#running = new Map();
    return () => {
      this.#running = forgotten;
    };
  }

  async #runBody(path: string, module: Module, importers: readonly string[]): Promise<void> {
    const body = this.#start(path, module, importers);
    let next = await body.next();
    while (!next.done) next = await body.next(await this.load(path, next.value, importers));
    module.takeCommonJsExports();
  }

  #start(path: string, module: Module, importers: readonly string[]): Body {
    const { environment, exercise, compartments, job, setup } = this.file;
    const meta = environment.metaOf(path);
    const isTrusted = this.#isTrusted(path);
    const locals = {
      ...(isTrusted && this.framework.localsFor?.(path)),
      require: this.#requireFor(path),
      module: module.commonJs,
      exports: module.commonJs.exports,
      __dirname: meta.dirname,
      __filename: meta.filename,
    };
    const side = this.#sideOf(path);
    const globals = compartments.globalThisOf(side);
    const { code } = exercise.modules[path] as JobModule;
    const begin = compartments.evaluate(side, path, code, locals) as (loader: object) => Body;
    const isScript = setup.scripts.some((script) => this.find(script) === path);
    return begin.call(isScript ? globals : module.commonJs.exports, {
      ...LANGUAGE_HELPERS,
      ...scriptHelpers(globals, locals),
      ...(isTrusted && { should: (value: unknown) => this.outside.should(value) }),
      meta,
      tracer: job.isTraced ? tracerFor(path) : undefined,
      load: (specifier: unknown) => this.load(path, String(specifier), importers),
      addExports: (getters: Record<string, () => unknown>) => module.addExports(getters),
      exportAll: (namespace: Namespace) => {
        const source = [...this.#running.values()].find((each) => each.namespace === namespace);
        module.exportAllOf(namespace, source);
      },
    });
  }

  #loadOutside(from: string, specifier: string): Imported {
    if (this.file.environment.moduleName(specifier) === "module")
      return fromCommonJs({ createRequire: () => this.#requireFor(from) });
    return this.outside.load(specifier, this.#sideOf(from), from);
  }

  /** Its `cache` is there to be deleted from, which is how tests get a fresh copy of a module. */
  #requireFor(from: string): unknown {
    const resolve = (specifier: unknown): string => {
      const path = this.#pathOf(from, String(specifier));
      return path ? this.file.environment.metaOf(path).filename : String(specifier);
    };
    const deleteProperty = (_cache: object, filename: string | symbol): boolean => {
      this.#running.delete(this.idOf(from, String(filename)));
      return true;
    };
    const require = (specifier: unknown): unknown => this.loadNow(from, String(specifier)).required;
    return Object.assign(require, { resolve, cache: new Proxy({}, { deleteProperty }) });
  }

  #pathOf(from: string, specifier: string): string | undefined {
    const key = `${from}\0${specifier}`;
    if (!this.#resolved.has(key)) this.#resolved.set(key, this.#resolve(from, specifier));
    return this.#resolved.get(key);
  }

  #resolve(from: string, specifier: string): string | undefined {
    const paths = this.#isTrusted(from) ? this.#allPaths : this.#answerPaths;
    const top = `${this.file.environment.metaOf("file").dirname}/`;
    const absolute = specifier.replace(/^file:\/\//, "");
    if (absolute.startsWith(top)) return fileAt(absolute.slice(top.length), paths);
    return resolveImport(from, specifier, paths, this.file.setup.aliases);
  }

  #seenFrom(from: string, path: string, module: Module): Imported {
    if (!this.#isTrusted(from) || this.#isTrusted(path)) return module;
    const namespace = watched(module.namespace, path === this.file.exercise.entry);
    const { required } = module;
    return { namespace, required: required === module.namespace ? namespace : required };
  }

  #isTrusted(path: string): boolean {
    return this.file.exercise.modules[path]?.trusted ?? false;
  }

  /** A student's own tests run with none of the course's, so there is nothing to keep them apart from. */
  #sideOf(path: string): Side {
    return areFaultsSecret || this.#isTrusted(path) ? "tests" : "answer";
  }
}
