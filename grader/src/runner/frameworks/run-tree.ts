import { LIMITS, type Verdict } from "../../model/runner-protocol.js";
import { settle } from "../clock.js";
import { finishStep } from "../limits.js";
import { platform } from "../platform.js";
import { step } from "../step.js";
import type { TestFile } from "../test-file.js";
import { verdictOn } from "../verdicts.js";
import { Attempt, longerTimeout } from "./attempt.js";
import {
  Group,
  groupsDownTo,
  type HookKind,
  inherited,
  type Runnable,
  skippedTests,
  type Test,
  Tree,
  testsIn,
  titlesOf,
  type Work,
} from "./tree.js";

/** How one framework runs what a file has declared. */
export interface Rules {
  /** How long a test may wait if nothing says otherwise. */
  usualTimeoutMs(): number;
  /** Calls the function of a test or a hook. */
  call(work: Work, runnable: Runnable, attempt: Attempt): unknown;
  /** Mocha runs a group's own tests before the groups in it. */
  runsTestsFirst?: boolean;
  /** Jasmine runs a group's last `afterEach` or `afterAll` first. */
  reversesAfterHooks?: boolean;
  /** Before and after each try of a test, outside its hooks. They can fail it. */
  beforeTest?(test: Test): void;
  afterTest?(test: Test): void;
  afterGroup?(group: Group): void;
}

/** Runs one test file of Jest, Mocha, Jasmine or node:test, and sends each test's verdict as soon as it is known. */
export class TreeRun {
  readonly tree = new Tree();
  attempt: Attempt;
  /** The tests that are to run in this process, with their numbers. */
  readonly #numbers = new Map<Test, number>();

  constructor(
    private readonly file: TestFile,
    private readonly rules: Rules,
  ) {
    this.attempt = new Attempt(file);
  }

  /** `load` runs the file, which fills the tree. */
  async run(load: () => Promise<void>): Promise<void> {
    await this.attempt.run(load, LIMITS.loadWaitMs);
    this.tree.isClosed = true;
    const { isNearLimit } = finishStep();
    if (this.attempt.errors.length > 0 || step.stopped) {
      platform.send({ kind: "load-failed", verdict: verdictOn(false, this.attempt.errors) });
      return;
    }
    this.#collect(isNearLimit);
    await this.#runGroup(this.tree.top);
    this.file.begin("before", []);
  }

  #collect(isNearLimit: boolean): void {
    const { top } = this.tree;
    if (this.rules.runsTestsFirst) putTestsFirst(top);
    const skipped = skippedTests(top);
    const written = testsIn(top).filter(({ work }) => work);
    const tests = written
      .filter((test) => this.file.setup.runSkipped || !skipped.has(test))
      .filter((test) => !this.file.isLeftOut(titlesOf(test)));
    platform.send({
      kind: "collected",
      tests: tests.map(titlesOf),
      skipped: written.filter((test) => skipped.has(test)).map(titlesOf),
      usedAnswer: step.usedAnswer,
      isNearLimit,
    });
    for (const [number, test] of tests.entries())
      if (this.file.isWanted(number)) this.#numbers.set(test, number);
  }

  async #runGroup(group: Group): Promise<void> {
    const numbers = testsIn(group).flatMap((test) => this.#numbers.get(test) ?? []);
    if (numbers.length === 0) return;

    const opening = await this.#runGroupHooks(group, "beforeAll", numbers.slice(0, 1));
    if (opening) for (const number of numbers) this.file.verdicts.send(number, opening);
    else {
      for (const child of group.children)
        await (child instanceof Group ? this.#runGroup(child) : this.#runTest(child));
    }
    const closing = await this.#runGroupHooks(group, "afterAll", numbers);
    if (closing && !closing.passed) this.file.verdicts.failAfterAll(numbers, closing);
    this.rules.afterGroup?.(group);
  }

  /** Gives the verdict for the group's tests if a hook has failed, or has skipped them. */
  async #runGroupHooks(group: Group, kind: HookKind, blamed: number[]): Promise<Verdict | undefined> {
    const hooks = this.#hooksOf(group, kind);
    if (hooks.length === 0) return undefined;
    const longestMs = Math.max(...hooks.map((hook) => ownTimeoutOf(hook) ?? 0));
    this.file.begin(kind === "beforeAll" ? "before" : "after", blamed, longerTimeout(this.file, longestMs));
    const attempt = new Attempt(this.file);
    this.attempt = attempt;
    for (const hook of hooks) if (kind === "afterAll" || attempt.canGoOn) await this.#call(hook);
    await settle();
    if (attempt.canGoOn && !step.stopped) return undefined;
    return { ...verdictOn(attempt.errors.length === 0, attempt.errors), isSkipped: attempt.isSkipped };
  }

  async #runTest(test: Test): Promise<void> {
    const number = this.#numbers.get(test);
    if (number === undefined) return;
    let retried = 0;
    do await this.#try(test, number);
    while (
      this.attempt.errors.length > 0 &&
      retried++ < (test.retries ?? inherited(test.parent, "retries") ?? 0)
    );
    const { isNearLimit } = finishStep();
    const { errors, isSkipped } = this.attempt;
    this.file.verdicts.send(number, { ...verdictOn(errors.length === 0, errors), isNearLimit, isSkipped });
  }

  async #try(test: Test, number: number): Promise<void> {
    this.file.begin("test", [number], longerTimeout(this.file, ownTimeoutOf(test)));
    const attempt = new Attempt(this.file, test);
    this.attempt = attempt;
    const groups = groupsDownTo(test.parent);
    this.rules.beforeTest?.(test);
    for (const runnable of [...groups.flatMap((group) => this.#hooksOf(group, "beforeEach")), test])
      if (attempt.canGoOn) await this.#call(runnable);
    for (const hook of groups.reverse().flatMap((group) => this.#hooksOf(group, "afterEach")))
      await this.#call(hook);
    try {
      this.rules.afterTest?.(test);
    } catch (error) {
      attempt.fail(error);
    }
    await settle();
  }

  #hooksOf(group: Group, kind: HookKind): Runnable[] {
    const hooks = group.hooks[kind];
    return this.rules.reversesAfterHooks && kind.startsWith("after") ? hooks.toReversed() : hooks;
  }

  #call(runnable: Runnable): Promise<void> {
    const { attempt, rules } = this;
    const waitMs = ownTimeoutOf(runnable) ?? rules.usualTimeoutMs();
    return attempt.run(() => rules.call(runnable.work as Work, runnable, attempt), waitMs);
  }
}

function ownTimeoutOf({ timeoutMs, parent }: Runnable): number | undefined {
  return timeoutMs ?? inherited(parent, "timeoutMs");
}

function putTestsFirst({ children }: Group): void {
  children.sort((a, b) => Number(a instanceof Group) - Number(b instanceof Group));
  for (const child of children) if (child instanceof Group) putTestsFirst(child);
}
