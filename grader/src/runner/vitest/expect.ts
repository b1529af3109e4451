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
import { getCurrentTest } from "@vitest/runner";
import { describeError } from "../errors.js";
import { step } from "../step.js";
import { snapshotMatchers } from "./snapshots.js";
import { poll } from "./waiting.js";

// `expect`, put together from vitest's own matchers.

interface Assertion {
  withContext(flags: object): unknown;
}

/** chai keeps no stack of what was thrown, and that has the line which the student needs. */
const keepingWhatIsThrown: Chai.ChaiPlugin = ({ Assertion }, { flag }) => {
  const watching = (original: (...values: unknown[]) => unknown) =>
    function (this: object, ...values: unknown[]): unknown {
      const subject = flag(this, "object");
      if (typeof subject !== "function" || flag(this, "promise")) return original.apply(this, values);
      const thrown: unknown[] = [];
      flag(this, "object", () => {
        try {
          return subject();
        } catch (error) {
          thrown.push(error);
          throw error;
        }
      });
      try {
        return original.apply(this, values);
      } catch (failure) {
        if (thrown.length > 0) step.thrown = describeError(thrown[0]);
        throw failure;
      }
    };
  for (const name of ["toThrow", "toThrowError"]) Assertion.overwriteMethod(name, watching);
};

const PLUGINS = [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers];
for (const plugin of [...PLUGINS, snapshotMatchers, keepingWhatIsThrown]) chai.use(plugin);
chai.config.truncateThreshold = 200;

let assertions = { made: 0, wanted: undefined as number | "some" | undefined };

function uncounted(value: unknown, message?: string): Assertion {
  const assertion = chai.expect(value, message);
  // As vitest's `withTest` does, at a fraction of the cost.
  chai.util.flag(assertion, "vitest-test", getCurrentTest());
  return assertion as unknown as Assertion;
}

function assertionOn(value: unknown, message?: string): Assertion {
  assertions.made += 1;
  return uncounted(value, message);
}

export const expect = assertionOn as unknown as ExpectStatic;
Object.assign(expect, chai.expect, Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT), {
  getState: () => getState(expect),
  extend: (matchers: object) => Reflect.get(chai.expect, "extend").call(chai.expect, expect, matchers),
  addEqualityTesters: addCustomEqualityTesters,
  assert: chai.assert,
  soft: (value: unknown, message?: string) => assertionOn(value, message).withContext({ soft: true }),
  poll: (read: () => unknown, options?: { message?: string }) => {
    assertions.made += 1;
    return poll(async () => [uncounted(await read(), options?.message)], options);
  },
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
