import {
  ASYMMETRIC_MATCHERS_OBJECT,
  addCustomEqualityTesters,
  ChaiStyleAssertions,
  chai,
  customMatchers,
  type ExpectStatic,
  GLOBAL_EXPECT,
  getState,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from "@vitest/expect";
import * as runner from "@vitest/runner";
import * as spy from "@vitest/spy";
import { refusal } from "./errors.js";

// The `vitest` module as tests see it, put together from vitest's own runner, matchers and spies.

for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers])
  chai.use(plugin);
chai.config.truncateThreshold = 200;

let assertions = { made: 0, wanted: undefined as number | "some" | undefined };

function assertionOn(value: unknown, message?: string): { withContext(flags: object): unknown } {
  assertions.made += 1;
  const test = runner.getCurrentTest();
  const assertion = chai.expect(value, message) as unknown as ReturnType<typeof assertionOn> & {
    withTest(test: runner.Test): ReturnType<typeof assertionOn>;
  };
  return test ? assertion.withTest(test) : assertion;
}

export const expect = assertionOn as unknown as ExpectStatic;
Object.assign(expect, chai.expect, Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT), {
  getState: () => getState(expect),
  extend: (matchers: object) => Reflect.get(chai.expect, "extend").call(chai.expect, expect, matchers),
  addEqualityTesters: addCustomEqualityTesters,
  soft: (value: unknown, message?: string) => assertionOn(value, message).withContext({ soft: true }),
  unreachable: (message = "this line") => chai.assert.fail(`expected ${message} not to be reached`),
  assertions: (count: number) => {
    assertions.wanted = count;
  },
  hasAssertions: () => {
    assertions.wanted = "some";
  },
});
Object.defineProperty(globalThis, GLOBAL_EXPECT, { value: expect });
setState({ assertionCalls: 0 }, expect);
expect.extend(customMatchers);

export function startCountingAssertions(): void {
  assertions = { made: 0, wanted: undefined };
}

export function assertionsMade(): number {
  return assertions.made;
}

export function checkAssertionCount(): void {
  const { made, wanted } = assertions;
  if (wanted === undefined || (wanted === "some" ? made > 0 : made === wanted)) return;
  chai.assert.fail(`expected ${wanted} assertions to be made, and there were ${made}`);
}

const { fn, spyOn, isMockFunction, clearAllMocks, resetAllMocks, restoreAllMocks } = spy;
const vi = {
  fn,
  spyOn,
  isMockFunction,
  clearAllMocks,
  resetAllMocks,
  restoreAllMocks,
  mocked: <T>(item: T): T => item,
};
const {
  describe,
  suite,
  test,
  it,
  beforeAll,
  beforeEach,
  afterEach,
  afterAll,
  onTestFailed,
  onTestFinished,
} = runner;

export const VITEST: Readonly<Record<string, unknown>> = {
  describe,
  suite,
  test,
  it,
  beforeAll,
  beforeEach,
  afterEach,
  afterAll,
  onTestFailed,
  onTestFinished,
  expect,
  assert: chai.assert,
  vi,
  vitest: vi,
};

/** A course's tests are checked for these names beforehand. A student's are told as they use one. */
export function vitestForStudents(): Record<string, unknown> {
  const naming = (offered: object, describe: (name: string) => string): Record<string, unknown> =>
    new Proxy(offered as Record<string, unknown>, {
      get(target, name) {
        if (typeof name === "symbol" || name === "then" || name in target) return Reflect.get(target, name);
        throw refusal(`uses ${describe(name)}`);
      },
    });
  const ownVi = naming(vi, (name) => `vi.${name}`);
  return naming({ ...VITEST, vi: ownVi, vitest: ownVi }, (name) => `${name} from "vitest"`);
}
