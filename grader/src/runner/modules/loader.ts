import { isRelative, resolveImport } from "../../model/resolve-import.js";
import type { JobExercise, JobModule } from "../../model/runner-protocol.js";
import type { Compartments } from "../compartments.js";
import { refusal } from "../errors.js";
import { areFaultsSecret } from "../fault-secrecy.js";
import type { Environment, Namespace, Side } from "../platform.js";
import { tracerFor } from "../tracing/tracer.js";
import { LANGUAGE_HELPERS } from "./language-helpers.js";
import { Module } from "./module.js";
import { unavailable, watched } from "./namespaces.js";

/** A module's code as it runs. It yields each specifier that it imports, and is given the namespace. */
type Body = Generator<string, void, Namespace> | AsyncGenerator<string, void, Namespace>;

/** What a test framework adds to the loader. */
export interface Framework {
  /** A package that only tests can import, such as `vitest`. */
  packageFor(specifier: string, from: string): Namespace | undefined;
  /** Names that a test file can use without importing them. */
  localsFor(path: string): Namespace;
  /** What stands in for the module with this id, if it is mocked. */
  mockOf(id: string): Namespace | Promise<Namespace> | undefined;
}

/** Loads modules for one test file, with what ES modules have: live bindings, circles and top-level await. */
export class Loader {
  readonly #running = new Map<string, Module>();
  readonly #allPaths: string[];
  readonly #answerPaths: string[];

  constructor(
    private readonly exercise: JobExercise,
    private readonly environment: Environment,
    private readonly compartments: Compartments,
    private readonly framework: Framework,
    private readonly isTraced = false,
  ) {
    this.#allPaths = Object.keys(exercise.modules);
    this.#answerPaths = this.#allPaths.filter((path) => !this.#isTrusted(path));
  }

  /** The same for every way of naming one module. */
  idOf(from: string, specifier: string): string {
    return this.#pathOf(from, specifier) ?? `package:${this.environment.moduleName(specifier)}`;
  }

  /** `importers` are waiting for this import, so one of them that is imported again is not waited for. */
  async load(from: string, specifier: string, importers: readonly string[] = []): Promise<Namespace> {
    return (
      (await this.framework.mockOf(this.idOf(from, specifier))) ?? this.loadActual(from, specifier, importers)
    );
  }

  async loadActual(from: string, specifier: string, importers: readonly string[] = []): Promise<Namespace> {
    const path = this.#pathOf(from, specifier);
    if (!path) return this.#outside(from, specifier);
    return this.#seenFrom(from, path, await this.run(path, importers));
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

  /** The next import of each module runs it again. */
  forgetModules(): void {
    this.#running.clear();
  }

  async #runBody(path: string, module: Module, importers: readonly string[]): Promise<void> {
    const body = this.#start(path, module, importers);
    let next = await body.next();
    while (!next.done) next = await body.next(await this.load(path, next.value, importers));
    module.takeCommonJsExports();
  }

  /** For `require`, which cannot wait. */
  #loadNow(from: string, specifier: string): { namespace: Namespace; module?: Module } {
    const mock = this.framework.mockOf(this.idOf(from, specifier));
    if (mock && !(mock instanceof Promise)) return { namespace: mock };
    const path = this.#pathOf(from, specifier);
    if (!path) return { namespace: this.#outside(from, specifier) };

    let module = this.#running.get(path);
    if (!module) {
      module = new Module();
      const body = this.#start(path, module, [path]);
      if (Symbol.asyncIterator in body)
        throw refusal(`uses require for "${specifier}", which has a top-level await`);
      this.#running.set(path, module);
      let next = body.next();
      while (!next.done) next = body.next(this.#loadNow(path, next.value).namespace);
      module.takeCommonJsExports();
    }
    return { namespace: this.#seenFrom(from, path, module), module };
  }

  #require(from: string, specifier: string): unknown {
    const { namespace, module } = this.#loadNow(from, specifier);
    const isWhole = module ? module.isCommonJs : !isRelative(specifier) && "default" in namespace;
    return isWhole ? namespace.default : namespace;
  }

  #start(path: string, module: Module, importers: readonly string[]): Body {
    const meta = this.environment.metaOf(path);
    const locals = {
      ...(this.#isTrusted(path) && this.framework.localsFor(path)),
      require: (specifier: unknown) => this.#require(path, String(specifier)),
      module: module.commonJs,
      exports: module.commonJs.exports,
      __dirname: meta.dirname,
      __filename: meta.filename,
    };
    const { code } = this.exercise.modules[path] as JobModule;
    const begin = this.compartments.evaluate(this.#sideOf(path), path, code, locals) as (
      loader: object,
    ) => Body;
    return begin({
      ...LANGUAGE_HELPERS,
      meta,
      tracer: this.isTraced ? tracerFor(path) : undefined,
      load: (specifier: unknown) => this.load(path, String(specifier), importers),
      addExports: (getters: Record<string, () => unknown>) => module.addExports(getters),
      exportAll: (namespace: Namespace) => {
        const source = [...this.#running.values()].find((each) => each.namespace === namespace);
        module.exportAllOf(namespace, source);
      },
    });
  }

  #pathOf(from: string, specifier: string): string | undefined {
    return resolveImport(from, specifier, this.#isTrusted(from) ? this.#allPaths : this.#answerPaths);
  }

  #outside(from: string, specifier: string): Namespace {
    const side = this.#sideOf(from);
    return (
      (side === "tests" ? this.framework.packageFor(specifier, from) : undefined) ??
      this.environment.builtInModule(specifier, side, this.compartments.globalsOf(side)) ??
      unavailable(specifier)
    );
  }

  #seenFrom(from: string, path: string, { namespace }: Module): Namespace {
    const isTestOfAnswer = this.#isTrusted(from) && !this.#isTrusted(path);
    return isTestOfAnswer ? watched(namespace, path === this.exercise.entry) : namespace;
  }

  #isTrusted(path: string): boolean {
    return this.exercise.modules[path]?.trusted ?? false;
  }

  /** A student's own tests run with none of the course's, so there is nothing to keep them apart from. */
  #sideOf(path: string): Side {
    return areFaultsSecret || this.#isTrusted(path) ? "tests" : "answer";
  }
}
