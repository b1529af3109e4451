import { chai } from "@vitest/expect";
import * as runner from "@vitest/runner";
import * as spy from "@vitest/spy";
import { randomFrom } from "../../model/random.js";
import type { Job, JobExercise } from "../../model/runner-protocol.js";
import { Compartments } from "../compartments.js";
import { refusal } from "../errors.js";
import { areFaultsSecret } from "../fault-secrecy.js";
import { type Framework, Loader } from "../modules/loader.js";
import type { Environment, Namespace } from "../platform.js";
import { expect } from "./expect.js";
import { resetFakeTimers, TIMER_COMMANDS, TIMER_QUESTIONS } from "./fake-timers.js";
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

/** vitest for one test file, with the modules and globals that it runs in. */
export class Vitest implements Framework {
  readonly loader: Loader;
  readonly #mocks = new ModuleMocks();
  readonly #vi: Namespace;

  /** `timeouts` is what `vi.setConfig` changes. */
  constructor(
    private readonly job: Job,
    private readonly exercise: JobExercise,
    environment: Environment,
    timeouts: Timeouts,
  ) {
    const compartments = new Compartments(environment, Object.values(exercise.modules));
    const globals = compartments.globalsOf("tests");
    this.loader = new Loader(exercise, environment, compartments, this, job.isTraced);
    this.#vi = createVi(new Stubs(globals), new Stubs(environment.variables), timeouts);
    resetFakeTimers(globals);
  }

  mockOf(id: string): Namespace | Promise<Namespace> | undefined {
    return this.#mocks.mockOf(id);
  }

  packageFor(specifier: string, from: string): Namespace | undefined {
    if (specifier === "vitest") return this.#moduleFor(from);
    if (areFaultsSecret || specifier !== "typegrade/testing") return undefined;
    return { seededRandom: (label: string) => randomFrom(`${this.job.seed}:${label}`) };
  }

  /** A file that imports nothing from vitest was written for its `globals` setting. */
  localsFor(path: string): Namespace {
    return this.exercise.modules[path]?.code.includes('yield "vitest"') ? {} : this.#moduleFor(path);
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
