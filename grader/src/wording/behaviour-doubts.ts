import type { DoubtKind } from "../model/doubt.js";

// What the teacher is told of the behaviour tests. The student reads each notice's message too.

export const NEAR_LIMIT: DoubtKind = {
  id: "near-time-limit",
  heading: "The mark may depend on the speed of the machine",
  nextStep: "If speed is no part of the task, raise timeLimit in the exercise's exercise.ts and mark again.",
};
export const CAME_NEAR_LIMIT =
  "A test passed, but used over half of the time that it is allowed. On a slower machine it might fail.";
export const RAN_OUT_OF_TIME =
  "A test ran out of time. With more time, or on a faster machine, it might pass.";

export const BROKEN_RUN: DoubtKind = {
  id: "broken-test-run",
  heading: "The tests broke down on this work",
  nextStep: "Read the work. If it is ordinary code, the fault is the grader's, so set the mark yourself.",
};
export const BROKE_THE_TESTS = "The test runner itself threw an error while it ran this code.";

export const COURSE_TESTS: DoubtKind = {
  id: "course-tests",
  heading: "The course's tests and its checks may not agree",
  nextStep: "Run verify. If it finds nothing, the cause is in this student's work, and the mark stands.",
};
export const SNAPSHOT_MISSING =
  "A test has no stored snapshot, so it fails for everyone. Running vitest on the reference answer writes it.";

export const unclaimed = (title: string): string =>
  `The test "${title}" belongs to no check, and was not counted.`;

export const noTestsFor = (title: string): string => `No test has the title of the check "${title}".`;

export const SHARED_TITLE: DoubtKind = {
  id: "shared-test-title",
  heading: "One check takes tests of the same title from several describes",
  nextStep:
    'To mark them apart, give each a check with the describe\'s title first: theTests("sum > of two").',
};

export const sharedTitle = (title: string, failed: string): string =>
  `"${title}" passes in one group of tests and fails in another ("${failed}"). Both count for one check.`;
