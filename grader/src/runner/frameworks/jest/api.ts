import { setState } from "@vitest/expect";
import { ModuleMocker } from "jest-mock";
import { LIMITS } from "../../../model/runner-protocol.js";
import { refusal } from "../../errors.js";
import { loadSuite } from "../../load-suite.js";
import { type Framework, Loader } from "../../modules/loader.js";
import { fromNamespace, type Imported } from "../../modules/module.js";
import type { Namespace } from "../../platform.js";
import type { TestFile } from "../../test-file.js";
import { checkAssertionCount, expect, startCountingAssertions } from "../../vitest/expect.js";
import { resetSnapshots, restartSnapshotCount } from "../../vitest/snapshots.js";
import { callWithDone } from "../attempt.js";
import { Spies } from "../jasmine/spies.js";
import { TreeRun } from "../run-tree.js";
import { type Test, titlesOf } from "../tree.js";
import { declarations } from "./declarations.js";
import type { Printf } from "./each.js";
import { jasmineGlobals } from "./jasmine-globals.js";
import { useJestsMatchers } from "./matchers.js";
import { JestModuleMocks } from "./module-mocks.js";
import { timerMethods } from "./timers.js";

/** Jest has these, and the runner does not. */
const LEFT_OUT = ["enableAutomock", "autoMockOn", "runAllImmediates", "getSeed", "onGenerateMock"];

export async function runJest(file: TestFile): Promise<void> {
  const jest = new Jest(file);
  useJestsMatchers(true);
  await jest.run();
  useJestsMatchers(false);
}

/** Jest for one test file: its globals, and `@jest/globals`. */
class Jest implements Framework {
  readonly #loader: Loader;
  readonly #run: TreeRun;
  readonly #mocker: ModuleMocker;
  readonly #moduleMocks: JestModuleMocks;
  readonly #globals: Namespace;
  /** What `this` is in a test and its hooks. */
  #context = {};

  constructor(private readonly file: TestFile) {
    const { compartments, environment, setup, suite } = file;
    const globals = compartments.globalsOf("tests");
    this.#loader = new Loader(file, this);
    this.#mocker = new ModuleMocker({
      Object,
      Array,
      RegExp,
      Promise,
      Function: globals.Function,
    } as typeof globalThis);
    this.#moduleMocks = new JestModuleMocks(file, this.#loader, this.#mocker);
    const spies = new Spies(() => this.#run.attempt.test);
    this.#run = new TreeRun(file, {
      usualTimeoutMs: () => setup.timeoutMs ?? LIMITS.testWaitMs,
      call: (work) => callWithDone(work, this.#context),
      beforeTest: (test) => this.#beforeTest(test),
      afterTest: (test) => {
        spies.removeThoseOf(test);
        checkAssertionCount();
      },
    });
    const printf: Printf = (text, value) =>
      Object(environment.builtInModule("util", "tests", globals)).format(text, value);
    this.#globals = { ...declarations(this.#run.tree, printf), expect };
    compartments.offerToTests(this.#globals);
    compartments.offerLazily({
      ...jasmineGlobals(spies, () => this.#run.attempt),
      jest: () => this.#jestFor(suite.path),
    });
  }

  async run(): Promise<void> {
    const { suite, data } = this.file;
    resetSnapshots(suite.path, data, () => (this.#run.attempt.test ? titlesOf(this.#run.attempt.test) : []));
    await this.#run.run(() => loadSuite(this.file, this.#loader));
  }

  packageFor(specifier: string, from: string): Imported | undefined {
    return specifier === "@jest/globals"
      ? fromNamespace({ ...this.#globals, jest: this.#jestFor(from) })
      : undefined;
  }

  localsFor(path: string): Namespace {
    return { jest: this.#jestFor(path) };
  }

  mockOf(id: string): Imported | undefined {
    return this.#moduleMocks.mockOf(id);
  }

  #beforeTest(test: Test): void {
    this.#context = {};
    startCountingAssertions();
    restartSnapshotCount();
    setState({ currentTestName: titlesOf(test).join(" ") }, expect);
    const { mocksBetweenTests } = this.file.setup;
    if (mocksBetweenTests) this.#mocker[`${mocksBetweenTests}AllMocks`]();
  }

  #jestFor(path: string): Namespace {
    const mocker = this.#mocker;
    const { top } = this.#run.tree;
    const modules = this.#moduleMocks.methodsFor(path);
    const timers = timerMethods(this.file.compartments.globalsOf("tests"), mocker);
    const commands = {
      ...modules.commands,
      ...timers.commands,
      clearAllMocks: () => mocker.clearAllMocks(),
      resetAllMocks: () => mocker.resetAllMocks(),
      restoreAllMocks: () => mocker.restoreAllMocks(),
      setTimeout: (timeoutMs: number) => Object.assign(top, { timeoutMs }),
      retryTimes: (retries: number) => Object.assign(top, { retries }),
    };
    const chained = Object.entries(commands).map(([name, command]) => [
      name,
      (...values: unknown[]) => {
        const result = Reflect.apply(command, undefined, values);
        return result instanceof Promise ? result : jest;
      },
    ]);
    const refused = LEFT_OUT.map((name) => [
      name,
      () => {
        throw refusal(`uses jest.${name}`);
      },
    ]);
    const jest: Namespace = {
      ...Object.fromEntries([...chained, ...refused]),
      ...modules.questions,
      ...timers.questions,
      fn: mocker.fn.bind(mocker),
      spyOn: mocker.spyOn.bind(mocker),
      replaceProperty: mocker.replaceProperty.bind(mocker),
      isMockFunction: mocker.isMockFunction.bind(mocker),
      mocked: <T>(item: T): T => item,
      isEnvironmentTornDown: () => false,
    };
    return jest;
  }
}
