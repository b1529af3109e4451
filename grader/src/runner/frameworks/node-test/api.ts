import { LIMITS } from "../../../model/runner-protocol.js";
import { loadSuite } from "../../load-suite.js";
import { Loader } from "../../modules/loader.js";
import { fromCommonJs } from "../../modules/module.js";
import type { Namespace } from "../../platform.js";
import type { TestFile } from "../../test-file.js";
import { callWithDone, SKIP } from "../attempt.js";
import { TreeRun } from "../run-tree.js";
import { type Group, groupsDownTo, type HookKind, type Test, type Work } from "../tree.js";
import { declared, type Options, RunningTest } from "./context.js";
import { MockTracker } from "./mocks.js";

export function runNodeTest(file: TestFile): Promise<void> {
  return new NodeTest(file).run();
}

/** node:test for one test file. `only` means nothing, as when Node runs without `--test-only`. */
class NodeTest {
  readonly #run: TreeRun;
  /** Bodies of groups that are async. Each runs when the one before has ended, so that it declares into its own group. */
  readonly #asyncBodies: [Group, Work][] = [];
  #running: RunningTest | undefined;

  constructor(private readonly file: TestFile) {
    this.#run = new TreeRun(file, {
      // Node itself has no limit.
      usualTimeoutMs: () => file.setup.timeoutMs ?? LIMITS.loadWaitMs,
      call: (work, { parent }, { test }) => {
        const context = test ? this.#running?.context : { name: parent.title };
        return callWithDone(work, context, [context]);
      },
      beforeTest: (test) => this.#begin(test),
      afterTest: () => {
        this.#running?.end();
        if (this.#running?.isSkipped) throw SKIP;
      },
    });
  }

  run(): Promise<void> {
    const exports = fromCommonJs(this.#exports());
    const loader = new Loader(this.file, {
      packageFor: (specifier) => (specifier === "node:test" ? exports : undefined),
    });
    return this.#run.run(async () => {
      await loadSuite(this.file, loader);
      for (const [group, body] of this.#asyncBodies) {
        this.#run.tree.current = group;
        await body({ name: group.title });
      }
    });
  }

  #begin({ title, parent }: Test): void {
    const { environment, compartments } = this.file;
    const { attempt } = this.#run;
    const assert = (): Namespace =>
      environment.builtInModule("assert", "tests", compartments.globalsOf("tests")) ?? {};
    const hooksOf = (kind: HookKind): Work[] =>
      groupsDownTo(parent).flatMap(({ hooks }) => hooks[kind].map(({ work }) => work as Work));
    const hooks = { beforeEach: hooksOf("beforeEach"), afterEach: hooksOf("afterEach") };
    this.#running = new RunningTest(title, assert, (error) => attempt.fail(error), hooks);
  }

  #addTest(values: unknown[], extra: Options): unknown {
    const { tree } = this.#run;
    // Inside a test, it is a subtest.
    if (tree.isClosed) return extra.skip ? undefined : this.#running?.addSubtest(values);
    const { title, options, work = () => undefined } = declared(values);
    const isSkipped = extra.skip || options.skip || options.todo;
    const isWritten = values.includes(work) || !isSkipped;
    const run = (): unknown => this.#running?.run(work, options);
    tree.addTest(title, isSkipped ? "skip" : undefined, isWritten ? run : undefined, options.timeout);
    return Promise.resolve();
  }

  #addGroup(values: unknown[], extra: Options): Promise<void> {
    const { title, options, work } = declared(values);
    const isSkipped = extra.skip || options.skip || options.todo;
    this.#run.tree.addGroup(title, isSkipped ? "skip" : undefined, (group) => {
      group.timeoutMs = options.timeout;
      if (work?.constructor.name === "AsyncFunction") this.#asyncBodies.push([group, work]);
      else work?.({ name: title });
    });
    return Promise.resolve();
  }

  #exports(): unknown {
    const withMarks = (add: (values: unknown[], extra: Options) => unknown) => {
      const marked =
        (extra: Options) =>
        (...values: unknown[]) =>
          add(values, extra);
      return Object.assign(marked({}), {
        only: marked({}),
        skip: marked({ skip: true }),
        todo: marked({ skip: true }),
      });
    };
    const hook = (kind: HookKind) => (work: Work, options?: Options) =>
      this.#run.tree.addHook(kind, work, options?.timeout);
    const test = withMarks((values, extra) => this.#addTest(values, extra));
    const describe = withMarks((values, extra) => this.#addGroup(values, extra));
    return Object.assign(test, {
      test,
      it: test,
      describe,
      suite: describe,
      before: hook("beforeAll"),
      after: hook("afterAll"),
      beforeEach: hook("beforeEach"),
      afterEach: hook("afterEach"),
      mock: new MockTracker(),
    });
  }
}
