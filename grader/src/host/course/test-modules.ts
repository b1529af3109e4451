import { BUILT_IN_PACKAGES } from "../../model/built-in-packages.js";
import type { Framework } from "../../model/test-setup.js";

/** What the test runner gives to `import … from "vitest"`. A test holds this to the runner itself. */
export const VITEST_NAMES: readonly string[] = [
  ...["describe", "suite", "test", "it", "expect", "assert", "vi", "vitest", "expectTypeOf", "assertType"],
  ...["beforeAll", "beforeEach", "afterEach", "afterAll", "onTestFailed", "onTestFinished"],
];

export const VI_NAMES: readonly string[] = [
  ...["fn", "spyOn", "mocked", "isMockFunction"],
  ...["clearAllMocks", "resetAllMocks", "restoreAllMocks"],
  ...[
    "mock",
    "doMock",
    "unmock",
    "doUnmock",
    "hoisted",
    "importActual",
    "importMock",
    "mockObject",
    "resetModules",
  ],
  ...["stubGlobal", "unstubAllGlobals", "stubEnv", "unstubAllEnvs", "waitFor", "waitUntil", "setConfig"],
  ...["useFakeTimers", "useRealTimers", "isFakeTimers", "getTimerCount", "clearAllTimers"],
  ...["setSystemTime", "getMockedSystemTime", "getRealSystemTime"],
  ...[
    "runAllTicks",
    "runAllTimers",
    "runAllTimersAsync",
    "runOnlyPendingTimers",
    "runOnlyPendingTimersAsync",
  ],
  ...["advanceTimersByTime", "advanceTimersByTimeAsync", "advanceTimersToNextFrame"],
  ...["advanceTimersToNextTimer", "advanceTimersToNextTimerAsync"],
];

const TSD_NAMES: readonly string[] = [
  ...["expectType", "expectNotType", "expectAssignable", "expectNotAssignable", "expectError", "expectNever"],
  ...["expectDeprecated", "expectNotDeprecated", "expectDocCommentIncludes", "printType"],
];

/** The packages that a file under tests/ or hidden/ can import, with the values that each exports. */
export function packagesFor(path: string): ReadonlyMap<string, readonly string[]> {
  return path.endsWith(".test-d.ts")
    ? new Map([["tsd", TSD_NAMES]])
    : new Map([
        ["vitest", VITEST_NAMES],
        ["chai", ["expect", "assert", "should", "use", "config", "util", "Assertion", "AssertionError"]],
        ["typegrade/testing", ["seededRandom"]],
      ]);
}

/** The packages that the runner itself gives to an exercise's tests, and that are therefore never bundled. */
export function builtInPackages(framework: Framework): readonly string[] {
  return framework === "jasmine" ? [...BUILT_IN_PACKAGES, "jasmine", "jasmine-core"] : BUILT_IN_PACKAGES;
}
