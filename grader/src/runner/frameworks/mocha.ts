import { loadSuite } from "../load-suite.js";
import { Loader } from "../modules/loader.js";
import { fromCommonJs } from "../modules/module.js";
import type { Namespace } from "../platform.js";
import type { TestFile } from "../test-file.js";
import { callWithDone, SKIP } from "./attempt.js";
import { TreeRun } from "./run-tree.js";
import { type Group, type HookKind, inherited, type Mark, type Test, titlesOf, type Work } from "./tree.js";

const USUAL_TIMEOUT_MS = 2000;
const HOOK_NAMES: Record<HookKind, string[]> = {
  beforeAll: ["before", "suiteSetup"],
  beforeEach: ["beforeEach", "setup"],
  afterEach: ["afterEach", "teardown"],
  afterAll: ["after", "suiteTeardown"],
};

export function runMocha(file: TestFile): Promise<void> {
  return new Mocha(file).run();
}

/** Mocha for one test file, with its `bdd` and `tdd` names. */
class Mocha {
  readonly #run: TreeRun;
  /** What `this` is in a group's tests and hooks. Each inherits from that of the group around it. */
  readonly #contexts = new Map<Group, object>();

  constructor(private readonly file: TestFile) {
    this.#run = new TreeRun(file, {
      usualTimeoutMs: () => this.#usualTimeoutMs,
      call: (work, { parent }) => callWithDone(work, this.#contextOf(parent)),
      runsTestsFirst: true,
    });
  }

  get #usualTimeoutMs(): number {
    return this.file.setup.timeoutMs ?? USUAL_TIMEOUT_MS;
  }

  run(): Promise<void> {
    const { compartments, exercise } = this.file;
    const globals = this.#globals();
    const loader = new Loader(this.file, {
      packageFor: (specifier) => (specifier === "mocha" ? fromCommonJs(globals) : undefined),
    });
    compartments.offerToTests(globals);
    // Tests that were written for a browser have these from script tags.
    for (const name of ["chai", "sinon"] as const)
      if (exercise.libraries?.[name])
        compartments.offerLazily({ [name]: () => loader.outside.library(name) });
    return this.#run.run(() =>
      loadSuite(this.file, loader, ({ mochaHooks }) => this.#addRootHooks(mochaHooks)),
    );
  }

  #globals(): Namespace {
    const { tree } = this.#run;
    const group = (mark: Mark) => (title: unknown, body?: Work) =>
      this.#settingsOf(tree.addGroup(title, mark, (added) => body?.call(this.#settingsOf(added))));
    const single = (mark: Mark) => (title: unknown, work?: Work) =>
      this.#settingsOf(tree.addTest(title, mark, work));
    const describe = Object.assign(group(undefined), { only: group("only"), skip: group("skip") });
    const it = Object.assign(single(undefined), { only: single("only"), skip: single("skip") });
    // A hook may have a title before its function.
    const hooks = Object.entries(HOOK_NAMES).flatMap(([kind, names]) =>
      names.map((name) => [
        name,
        (...values: unknown[]) => tree.addHook(kind as HookKind, values.at(-1) as Work),
      ]),
    );
    return {
      ...Object.fromEntries(hooks),
      describe,
      context: describe,
      suite: describe,
      xdescribe: describe.skip,
      xcontext: describe.skip,
      it,
      specify: it,
      test: it,
      xit: it.skip,
      xspecify: it.skip,
    };
  }

  #addRootHooks(exported: unknown): void {
    const hooks = Object(typeof exported === "function" ? exported() : exported);
    for (const kind of Object.keys(HOOK_NAMES) as HookKind[])
      for (const work of [hooks[kind] ?? []].flat()) this.#run.tree.addHook(kind, work);
  }

  /** What `describe` and `it` give back, and what `this` is in a `describe`. */
  #settingsOf(subject: Group | Test): object {
    const settings = {
      title: subject.title,
      ctx: this.#contextOf("work" in subject ? subject.parent : subject),
      timeout: (ms?: number | string) => {
        if (ms === undefined) return subject.timeoutMs ?? this.#usualTimeoutMs;
        subject.timeoutMs = milliseconds(ms);
        return settings;
      },
      retries: (retries: number) => Object.assign(subject, { retries }) && settings,
      slow: () => settings,
      bail: () => settings,
    };
    return settings;
  }

  #contextOf(group: Group): object {
    const context =
      this.#contexts.get(group) ??
      Object.create(group.parent ? this.#contextOf(group.parent) : this.#methods());
    this.#contexts.set(group, context);
    return context;
  }

  #methods(): object {
    const run = this.#run;
    const usualMs = this.#usualTimeoutMs;
    function currentTest(): object | undefined {
      const { test, errors } = run.attempt;
      const state = errors.length > 0 ? "failed" : "passed";
      return test && { title: test.title, fullTitle: () => titlesOf(test).join(" "), state };
    }
    const methods = {
      timeout(ms?: number | string): unknown {
        const { test } = run.attempt;
        if (ms === undefined)
          return test?.timeoutMs ?? (test && inherited(test.parent, "timeoutMs")) ?? usualMs;
        run.attempt.setTimeout(milliseconds(ms));
        return this;
      },
      retries(retries: number): unknown {
        Object.assign(run.attempt.test ?? {}, { retries });
        return this;
      },
      slow(): unknown {
        return this;
      },
      skip(): never {
        throw SKIP;
      },
    };
    const readable = { get: currentTest, set: () => undefined };
    return Object.defineProperties(methods, { test: readable, currentTest: readable });
  }
}

/** From a number, or from text such as `"2s"`. */
function milliseconds(time: number | string): number {
  return Number.parseFloat(String(time)) * (/\ds$/.test(String(time)) ? 1000 : 1);
}
