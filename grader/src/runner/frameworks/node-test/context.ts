import type { Namespace } from "../../platform.js";
import { callWithDone } from "../attempt.js";
import type { Work } from "../tree.js";
import { MockTracker } from "./mocks.js";

export interface Options {
  skip?: unknown;
  todo?: unknown;
  timeout?: number;
  plan?: number;
}

/** `test` takes a title, options and a function, any of which may be left out. */
export function declared(values: unknown[]): { title: string; options: Options; work: Work | undefined } {
  const work = values.find((value) => typeof value === "function") as Work | undefined;
  const title = typeof values[0] === "string" ? values[0] : work?.name || "<anonymous>";
  return { title, work, options: values.find((value) => typeof value === "object") ?? {} };
}

type Hooks = Record<"beforeEach" | "afterEach", Work[]>;

/** One test of node:test as it runs. Its subtests are known only then, so they are part of its verdict. */
export class RunningTest {
  /** What the test's function is given. */
  readonly context: Namespace;
  isSkipped = false;
  readonly #mock = new MockTracker();
  readonly #afterwards: Work[] = [];
  /** Subtests run one after another. */
  #subtests: Promise<unknown> = Promise.resolve();
  #planned: number | undefined;
  #counted = 0;

  /** `hooks` are for its subtests. `fail` takes what one of those has thrown. */
  constructor(
    name: string,
    private readonly assert: () => Namespace,
    private readonly fail: (error: unknown) => void,
    private readonly hooks: Hooks = { beforeEach: [], afterEach: [] },
  ) {
    const skip = (): void => {
      this.isSkipped = true;
    };
    this.context = {
      name,
      fullName: name,
      mock: this.#mock,
      assert: new Proxy({}, { get: (_target, method) => this.#counting(String(method)) }),
      test: (...values: unknown[]) => this.addSubtest(values),
      plan: (count: number) => {
        this.#planned = count;
      },
      skip,
      todo: skip,
      diagnostic: () => undefined,
      runOnly: () => undefined,
      before: (work: Work) => void this.#queue(() => this.#call(work)),
      after: (work: Work) => void this.#afterwards.push(work),
      beforeEach: (work: Work) => void hooks.beforeEach.push(work),
      afterEach: (work: Work) => void hooks.afterEach.push(work),
    };
  }

  async run(work: Work, { plan }: Options): Promise<void> {
    this.#planned = plan;
    try {
      await this.#call(work);
      await this.#subtests;
      if (this.#planned !== undefined && this.#planned !== this.#counted) {
        const message = `expected ${this.#planned} assertions to be made, and there were ${this.#counted}`;
        throw Object.assign(new Error(message), { name: "AssertionError" });
      }
    } finally {
      for (const after of this.#afterwards) await this.#call(after);
    }
  }

  /** When its hooks have run too. */
  end(): void {
    this.#mock.reset();
  }

  #call(work: Work): unknown {
    return callWithDone(work, this.context, [this.context]);
  }

  #counting(method: string): Work {
    return (...values) => {
      this.#counted += 1;
      return (this.assert()[method] as Work)(...values);
    };
  }

  #queue(work: () => unknown): Promise<unknown> {
    this.#subtests = this.#subtests.then(work).catch(this.fail);
    return this.#subtests;
  }

  addSubtest(values: unknown[]): Promise<unknown> {
    const { title, options, work } = declared(values);
    this.#counted += 1;
    if (!work || options.skip || options.todo) return Promise.resolve();
    const { beforeEach, afterEach } = this.hooks;
    const subtest = new RunningTest(title, this.assert, this.fail, {
      beforeEach: [...beforeEach],
      afterEach: [...afterEach],
    });
    return this.#queue(async () => {
      try {
        for (const hook of beforeEach) await subtest.#call(hook);
        await subtest.run(work, options);
      } finally {
        for (const hook of afterEach.toReversed()) await subtest.#call(hook);
        subtest.end();
      }
    });
  }
}
