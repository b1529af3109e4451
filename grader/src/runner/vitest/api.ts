import { chai } from "@vitest/expect";
import * as runner from "@vitest/runner";
import * as spy from "@vitest/spy";
import { refusal } from "../errors.js";
import { TIMER_COMMANDS, TIMER_QUESTIONS } from "../fake-timers.js";
import { areFaultsSecret } from "../fault-secrecy.js";
import { type Framework, Loader } from "../modules/loader.js";
import { fromNamespace, type Imported } from "../modules/module.js";
import type { Namespace } from "../platform.js";
import type { TestFile } from "../test-file.js";
import { expect } from "./expect.js";
import { automock, ModuleMocks } from "./module-mocks.js";
import { Stubs } from "./stubs.js";
import { waitFor, waitUntil } from "./waiting.js";

// The `vitest` module as tests see it, put together from vitest's own runner, matchers and spies.

/** Types are gone when tests run, so `expectTypeOf` and all that follows it do nothing, as in vitest. */
const doesNothing: unknown = new Proxy(() => undefined, {
  get: (_target, name) => (name === "then" ? undefined : doesNothing),
  apply: () => doesNothing,
});

const ALL_BUT_VI: Namespace = {
  describe: runner.describe,
  suite: runner.suite,
  test: runner.test,
  it: runner.it,
  beforeAll: runner.beforeAll,
  beforeEach: runner.beforeEach,
  afterEach: runner.afterEach,
  afterAll: runner.afterAll,
  onTestFailed: runner.onTestFailed,
  onTestFinished: runner.onTestFinished,
  expect,
  assert: chai.assert,
  expectTypeOf: doesNothing,
  assertType: () => undefined,
};

type Timeouts = { testTimeout?: number; hookTimeout?: number };

/** vitest for one test file. */
export class Vitest implements Framework {
  readonly loader: Loader;
  readonly #mocks: ModuleMocks;
  readonly #vi: Namespace;

  /** `timeouts` is what `vi.setConfig` changes. */
  constructor(
    private readonly file: TestFile,
    timeouts: Timeouts,
  ) {
    const { compartments, environment, setup } = file;
    this.#mocks = new ModuleMocks(file);
    this.loader = new Loader(file, this);
    this.#vi = createVi(
      new Stubs(compartments.globalsOf("tests")),
      new Stubs(environment.variables),
      timeouts,
    );
    if (setup.framework) compartments.offerToTests(this.#moduleFor(file.suite.path));
  }

  mockOf(id: string): Imported | Promise<Imported> | undefined {
    const mock = this.#mocks.mockOf(id);
    return mock instanceof Promise ? mock.then(fromNamespace) : mock && fromNamespace(mock);
  }

  packageFor(specifier: string, from: string): Imported | undefined {
    return specifier === "vitest" ? fromNamespace(this.#moduleFor(from)) : undefined;
  }

  /** A file that imports nothing from vitest was written for its `globals` setting. */
  localsFor(path: string): Namespace {
    const vitest = this.#moduleFor(path);
    if (this.file.setup.framework) return { vi: vitest.vi };
    return this.file.exercise.modules[path]?.code.includes('yield "vitest"') ? {} : vitest;
  }

  #moduleFor(path: string): Namespace {
    const vi = { ...this.#vi, ...this.#mocks.commandsFor(this.loader, path) };
    if (!areFaultsSecret) return { ...ALL_BUT_VI, vi, vitest: vi };
    // A course's tests are checked for missing names beforehand. A student's are told as they use one.
    const ownVi = refusingOthers(vi, (name) => `vi.${name}`);
    return refusingOthers({ ...ALL_BUT_VI, vi: ownVi, vitest: ownVi }, (name) => `${name} from "vitest"`);
  }
}

function createVi(globals: Stubs, variables: Stubs, timeouts: Timeouts): Namespace {
  const commands = {
    ...TIMER_COMMANDS,
    clearAllMocks: spy.clearAllMocks,
    resetAllMocks: spy.resetAllMocks,
    restoreAllMocks: spy.restoreAllMocks,
    stubGlobal: (name: PropertyKey, value: unknown) => globals.set(name, value),
    unstubAllGlobals: () => globals.restore(),
    stubEnv: (name: string, value: unknown) =>
      variables.set(name, value === undefined ? value : String(value)),
    unstubAllEnvs: () => variables.restore(),
    setConfig({ testTimeout = timeouts.testTimeout, hookTimeout = timeouts.hookTimeout }: Timeouts) {
      Object.assign(timeouts, { testTimeout, hookTimeout });
    },
  };
  const chained = Object.entries(commands).map(([name, command]) => [
    name,
    (...values: unknown[]) => {
      const result = Reflect.apply(command, undefined, values);
      return result instanceof Promise ? result.then(() => vi) : vi;
    },
  ]);
  const vi: Namespace = {
    ...Object.fromEntries(chained),
    ...TIMER_QUESTIONS,
    fn: spy.fn,
    spyOn: spy.spyOn,
    isMockFunction: spy.isMockFunction,
    mockObject: automock,
    mocked: <T>(item: T): T => item,
    hoisted: <T>(create: () => T): T => create(),
    waitFor,
    waitUntil,
  };
  return vi;
}

function refusingOthers(offered: Namespace, describe: (name: string) => string): Namespace {
  return new Proxy(offered, {
    get(target, name) {
      if (typeof name === "symbol" || name === "then" || name in target) return Reflect.get(target, name);
      throw refusal(`uses ${describe(name)}`);
    },
  });
}
