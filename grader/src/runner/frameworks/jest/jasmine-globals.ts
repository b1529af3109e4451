import type { GlobalMakers } from "../../globals.js";
import type { Namespace } from "../../platform.js";
import { type Attempt, SKIP } from "../attempt.js";
import { ASYMMETRIC_MATCHERS } from "../jasmine/equality.js";
import { failureFor } from "../jasmine/expect.js";
import { callsOf, createSpy, type Spies } from "../jasmine/spies.js";
import type { Work } from "../tree.js";

/** Until version 27 Jest ran on Jasmine, and tests from that time use some of its globals. */
export function jasmineGlobals(spies: Spies, currentAttempt: () => Attempt): GlobalMakers {
  return {
    spyOn: () => (object: Namespace, name: string) => readableByJest(spies.onMethod(object, name)),
    fail: () => (reason: unknown) => currentAttempt().fail(failureFor(reason)),
    pending: () => () => {
      throw SKIP;
    },
    jasmine: () => ({
      ...ASYMMETRIC_MATCHERS,
      createSpy: (name?: string) => readableByJest(createSpy(name)),
    }),
  };
}

function readableByJest(spy: Work): Work {
  const mock = {
    get calls(): unknown[][] {
      return callsOf(spy).map(({ args }) => args);
    },
  };
  return Object.assign(spy, { _isMockFunction: true, getMockName: () => "spy", mock });
}
