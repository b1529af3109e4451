import { LIMITS } from "../../../model/runner-protocol.js";
import { responsibleStep } from "../../clock.js";
import { install, TIMER_COMMANDS } from "../../fake-timers.js";
import { loadSuite } from "../../load-suite.js";
import { Loader } from "../../modules/loader.js";
import { fromCommonJs } from "../../modules/module.js";
import type { Namespace } from "../../platform.js";
import { step } from "../../step.js";
import type { TestFile } from "../../test-file.js";
import { callWithDone, SKIP } from "../attempt.js";
import { TreeRun } from "../run-tree.js";
import type { Group, HookKind, Mark, Work } from "../tree.js";
import { ASYMMETRIC_MATCHERS } from "./equality.js";
import { Expectations, failureFor } from "./expect.js";
import { createSpy, createSpyObj, isSpy, Spies } from "./spies.js";

const HOOKS: readonly HookKind[] = ["beforeAll", "beforeEach", "afterEach", "afterAll"];
const FAKED = ["Date", "setTimeout", "clearTimeout", "setInterval", "clearInterval"] as const;

export function runJasmine(file: TestFile): Promise<void> {
  return new Jasmine(file).run();
}

/** Jasmine for one test file. Specs run in the order in which they are written. */
class Jasmine {
  readonly #run: TreeRun;
  readonly #expectations = new Expectations((error) => this.#fail(error));
  readonly #spies = new Spies(() => this.#spyOwner);
  readonly #jasmine = this.#createJasmine();
  /** What `this` is in a group's `beforeAll`. Each spec starts from a copy. */
  readonly #contexts = new Map<Group, object>();
  #specContext = {};
  /** A spy is taken off when the spec, or the group whose `beforeAll` made it, has ended. */
  #spyOwner: object | undefined;

  constructor(private readonly file: TestFile) {
    this.#jasmine.DEFAULT_TIMEOUT_INTERVAL = file.setup.timeoutMs ?? LIMITS.testWaitMs;
    this.#run = new TreeRun(file, {
      usualTimeoutMs: () => Number(this.#jasmine.DEFAULT_TIMEOUT_INTERVAL),
      call: (work, { parent }, { test }) => {
        this.#spyOwner = test ?? parent;
        return callWithDone(work, test ? this.#specContext : this.#contextOf(parent));
      },
      reversesAfterHooks: true,
      beforeTest: ({ parent }) => {
        this.#specContext = { ...this.#contextOf(parent) };
      },
      afterTest: (test) => this.#spies.removeThoseOf(test),
      afterGroup: (group) => this.#spies.removeThoseOf(group),
    });
  }

  run(): Promise<void> {
    const isJasmine = (specifier: string): boolean => /^jasmine(-core)?$/.test(specifier);
    const loader = new Loader(this.file, {
      packageFor: (specifier) => (isJasmine(specifier) ? fromCommonJs(this.#jasmine) : undefined),
    });
    this.file.compartments.offerToTests(this.#globals());
    return this.#run.run(() => loadSuite(this.file, loader));
  }

  /** A failed expectation does not throw, so no `catch` can hide it. */
  #fail(error: unknown): void {
    if (responsibleStep() === step) this.#run.attempt.fail(error);
    else this.file.verdicts.chargeStray(error, responsibleStep());
  }

  #contextOf(group: Group): object {
    const context = this.#contexts.get(group) ?? { ...(group.parent && this.#contextOf(group.parent)) };
    this.#contexts.set(group, context);
    return context;
  }

  #globals(): Namespace {
    const { tree } = this.#run;
    const group = (mark: Mark) => (title: unknown, body: Work) =>
      void tree.addGroup(title, mark, () => body());
    const spec = (mark: Mark) => (title: unknown, work?: Work, timeoutMs?: number) => {
      tree.addTest(title, mark, work, timeoutMs);
      return { pend: () => undefined };
    };
    const hooks = HOOKS.map((kind) => [
      kind,
      (work: Work, timeoutMs?: number) => tree.addHook(kind, work, timeoutMs),
    ]);
    return {
      ...Object.fromEntries(hooks),
      describe: group(undefined),
      fdescribe: group("only"),
      xdescribe: group("skip"),
      it: spec(undefined),
      fit: spec("only"),
      xit: spec("skip"),
      expect: (subject: unknown) => this.#expectations.expect(subject),
      expectAsync: (promise: unknown) => this.#expectations.expectAsync(promise),
      fail: (reason: unknown) => this.#fail(failureFor(reason)),
      pending: () => {
        throw SKIP;
      },
      spyOn: (object: Namespace, name: string) => this.#spies.onMethod(object, name),
      spyOnProperty: (object: object, name: string, kind: "get" | "set" = "get") =>
        this.#spies.onProperty(object, name, kind),
      jasmine: this.#jasmine,
    };
  }

  #createJasmine(): Namespace {
    const clock = {
      install() {
        install({ toFake: [...FAKED] });
        return clock;
      },
      uninstall: TIMER_COMMANDS.useRealTimers,
      tick: (ms: number) => void TIMER_COMMANDS.advanceTimersByTime(ms),
      mockDate: (date: Date = new Date()) => TIMER_COMMANDS.setSystemTime(date),
    };
    return {
      ...ASYMMETRIC_MATCHERS,
      createSpy,
      createSpyObj,
      isSpy,
      clock: () => clock,
      addMatchers: (matchers: Namespace) => this.#expectations.addMatchers(matchers),
      addCustomEqualityTester: (tester: () => boolean) => this.#expectations.testers.push(tester),
      // Helpers use it to set reporters up.
      getEnv: () => ({ addReporter() {}, clearReporters() {}, configure() {} }),
    };
  }
}
