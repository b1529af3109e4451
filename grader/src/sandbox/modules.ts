import { isRelative, resolveImport } from "../shared/resolve-import.js";
import { seededRandom } from "../testing.js";
import { refusal } from "./errors.js";
import { createConsole } from "./node/console.js";
import { createGlobals } from "./node/globals.js";
import { nodeModule } from "./node/modules.js";
import { scratchFolder } from "./node/scratch.js";
import type { JobExercise } from "./protocol.js";
import { trace } from "./trace.js";
import { VITEST } from "./vitest-api.js";
import { watchFor } from "./watch.js";

// A loader for the SystemJS form, which keeps what ES modules have: live bindings, cycles and top-level await.

type Namespace = Record<string, unknown>;
type Setter = (namespace: Namespace) => void;
type Declare = (publish: Publish, context: object) => { setters: (Setter | null)[]; execute(): unknown };
type Publish = (name: string | Namespace, value?: unknown) => unknown;

interface Module {
  namespace: Namespace;
  /** Tell each importer that the exports have changed. */
  listeners: (() => void)[];
  dependencies: Module[];
  execute?: (() => unknown) | undefined;
  finished?: unknown;
}

/** Returns a function that imports a test file. Tests and answer get separate globals, and share the console. */
export function createModuleSystem(
  { modules, entry }: JobExercise,
  seed: number,
): (path: string) => Promise<unknown> {
  process.env.TYPEGRADE_SEED = String(seed);
  const console = createConsole();
  const compartment = (env: Record<string, string>): Compartment =>
    new Compartment({ __options__: true, globals: createGlobals(console, env) });
  const [forTests, forAnswer] = [compartment({ TYPEGRADE_SEED: String(seed) }), compartment({})];
  const allPaths = Object.keys(modules);
  const answerPaths = allPaths.filter((path) => !modules[path]?.trusted);
  const linked = new Map<string, Module>();

  function find(from: string, specifier: string): Module {
    const trusted = modules[from]?.trusted;
    const path = resolveImport(from, specifier, trusted ? allPaths : answerPaths);
    if (path) return link(path);
    const forTestsOnly = { vitest: VITEST, "typegrade/testing": { seededRandom } }[specifier];
    const globals = (trusted ? forTests : forAnswer).globalThis;
    const namespace = (trusted && forTestsOnly) || nodeModule(specifier, globals) || unavailable(specifier);
    return { namespace, listeners: [], dependencies: [] };
  }

  function seenFrom(from: string, module: Module): Namespace {
    return modules[from]?.trusted && module === linked.get(entry)
      ? traced(module.namespace)
      : module.namespace;
  }

  function link(path: string): Module {
    const known = linked.get(path);
    if (known) return known;
    const module: Module = { namespace: Object.create(null), listeners: [], dependencies: [] };
    linked.set(path, module);

    const publish: Publish = (name, value) => {
      Object.assign(module.namespace, typeof name === "string" ? { [name]: value } : name);
      if (!publishing.has(module)) notify(module);
      return value;
    };
    const context = {
      id: path,
      meta: { url: `file:///${path}`, dirname: scratchFolder() },
      import: async (specifier: string) => {
        const imported = find(path, String(specifier));
        await evaluate(imported);
        return seenFrom(path, imported);
      },
    };
    const register = (specifiers: string[], declare: Declare): void => {
      const { setters, execute } = declare(publish, context);
      module.execute = execute;
      for (const [index, specifier] of specifiers.entries()) {
        const dependency = find(path, specifier);
        const update = (): void => setters[index]?.(seenFrom(path, dependency));
        module.dependencies.push(dependency);
        dependency.listeners.push(update);
        update();
      }
    };
    const require = (specifier: string): unknown => {
      const { namespace } = find(path, String(specifier));
      return namespace.default ?? namespace;
    };

    const { code, trusted } = modules[path] as JobExercise["modules"][string];
    const run = (trusted ? forTests : forAnswer).evaluate(code, {
      __rejectSomeDirectEvalExpressions__: false,
    });
    run({ register }, watchFor(path), require, scratchFolder());
    return module;
  }

  return (path) => evaluate(link(path));
}

/** Modules that `export *` from each other would otherwise tell each other for ever. */
const publishing = new Set<Module>();

function notify(module: Module): void {
  publishing.add(module);
  try {
    for (const listener of module.listeners) listener();
  } finally {
    publishing.delete(module);
  }
}

async function evaluate(module: Module): Promise<unknown> {
  const { execute } = module;
  if (execute) {
    module.execute = undefined;
    for (const dependency of module.dependencies) await evaluate(dependency);
    module.finished = (async () => execute())();
  }
  return module.finished;
}

/** Notes which exports a test reads, so that its failure can be put down to one that is missing. */
function traced(namespace: Namespace): Namespace {
  return new Proxy(namespace, {
    get(target, name) {
      if (typeof name === "string" && name !== "then") {
        trace.used.add(name);
        if (target[name] === undefined) trace.missing.add(name);
      }
      return Reflect.get(target, name);
    },
  });
}

/** Refuses at the first use and not at the import, so it costs only the tests that get there. */
function unavailable(specifier: string): Namespace {
  const what = isRelative(specifier)
    ? `imports "${specifier}", which is not one of your files`
    : `uses "${specifier}"`;
  return new Proxy(Object.create(null), {
    get(_target, name) {
      if (name === "then") return undefined;
      throw refusal(what);
    },
  });
}
