import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { isRelative, resolveImport } from "../model/resolve-import.js";
import type { JobExercise } from "../model/runner-protocol.js";
import { seededRandom } from "../testing.js";
import { createCompartments, runIn } from "./compartments.js";
import { isBlind } from "./fault-secrecy.js";
import { watchFor } from "./limits.js";
import { type Namespace, traced, unavailable } from "./namespaces.js";
import { nodeModule } from "./node/modules.js";
import { scratchFolder } from "./node/scratch.js";
import { trace } from "./trace.js";
import { VITEST, vitestForStudents } from "./vitest-api.js";

// A loader for the SystemJS form, which keeps what ES modules have: live bindings, cycles and top-level await.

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
  isAnswer?: boolean;
}

const FOR_TESTS = new Map<string, Namespace>([
  ["vitest", VITEST],
  ["typegrade/testing", { seededRandom }],
]);

/** Returns a function that imports a test file. */
export function createModuleSystem(
  { modules, entry }: JobExercise,
  seed: number,
): (path: string) => Promise<unknown> {
  process.env.TYPEGRADE_SEED = String(seed);
  const { forTests, forAnswer } = createCompartments();
  const allPaths = Object.keys(modules);
  const answerPaths = allPaths.filter((path) => !modules[path]?.trusted);
  const linked = new Map<string, Module>();

  function find(from: string, specifier: string): Module {
    const trusted = modules[from]?.trusted;
    const path = resolveImport(from, specifier, trusted ? allPaths : answerPaths);
    if (path) return link(path);
    const forTestsOnly = FOR_TESTS.get(specifier);
    const globals = (trusted ? forTests : forAnswer).globalThis;
    const forOwnTests = isBlind && specifier === "vitest" && vitestForStudents();
    const namespace =
      (trusted && forTestsOnly) || forOwnTests || nodeModule(specifier, globals) || unavailable(specifier);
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
    module.isAnswer = !modules[path]?.trusted;
    linked.set(path, module);

    const publish: Publish = (name, value) => {
      Object.assign(module.namespace, typeof name === "string" ? { [name]: value } : name);
      if (!publishing.has(module)) notify(module);
      return value;
    };
    const dirname = isBlind ? "/" : scratchFolder();
    const filename = join(dirname, basename(path));
    const context = {
      id: path,
      meta: { url: pathToFileURL(filename).href, dirname, filename },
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
      const required = find(path, String(specifier));
      if (!isRelative(specifier)) return required.namespace.default;
      evaluateNow(required);
      return required.namespace;
    };

    const { code, trusted, given } = modules[path] as JobExercise["modules"][string];
    const run = runIn(trusted ? forTests : forAnswer, code, !trusted);
    run({ register }, watchFor(given ? undefined : path), require, { exports: {} }, dirname, filename);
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
    module.finished = (async () => execute())().catch((error) => {
      if (module.isAnswer) trace.answerThrew = true;
      throw error;
    });
  }
  return module.finished;
}

/** For `require`, which cannot wait. */
function evaluateNow(module: Module): void {
  const { execute } = module;
  if (!execute) return;
  module.execute = undefined;
  for (const dependency of module.dependencies) evaluateNow(dependency);
  module.finished = execute();
}
