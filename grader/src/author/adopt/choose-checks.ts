import { joinTitles } from "../../engine/behaviour/test-owners.js";
import { isHiddenFile } from "../../model/course.js";
import type { TriedTest } from "./try-tests.js";

export interface ChosenCheck {
  title: string;
  file: string;
  /** Tests with the very same titles cannot be told apart, so they share a check. */
  testCount: number;
  /** True if it passes with no work done. */
  isFree: boolean;
}

export interface Choice {
  checks: ChosenCheck[];
  /** Those that the solution fails. */
  leftOut: TriedTest[];
  /** No check can name these. */
  untitled: TriedTest[];
}

export const fullTitleOf = ({ titles }: TriedTest): string => joinTitles(titles);
const isUntitled = (test: TriedTest): boolean => fullTitleOf(test).trim() === "";

/** A check for each test that the solution passes. `withoutWork` are the trials of the starter and of empty files. */
export function chooseChecks(
  ofSolution: readonly TriedTest[],
  withoutWork: readonly (readonly TriedTest[])[],
): Choice {
  const groups = [...byFullTitle(ofSolution).values()];
  const passing = groups.filter((group) => allPass(group) && !group.some(isUntitled));
  const shared = sharedDepth(ofSolution);
  const others = withoutWork.map(byFullTitle);

  const checks = passing.map((group): ChosenCheck => {
    const test = group[0] as TriedTest;
    const short = joinTitles(test.titles.slice(shared));
    return {
      title: short.trim() === "" ? fullTitleOf(test) : short,
      file: test.file,
      testCount: group.length,
      isFree: others.some((trial) => allPass(trial.get(fullTitleOf(test)))),
    };
  });
  const titled = groups.filter((group) => !group.some(isUntitled));
  return {
    checks,
    leftOut: titled.flatMap((group) => group.find(({ problem }) => problem) ?? []),
    untitled: ofSolution.filter(isUntitled),
  };
}

/** Hidden files that repeat a public test's title. One title cannot be both. */
export function repeatingFiles(tests: readonly TriedTest[]): string[] {
  const titles = new Set(tests.filter(({ file }) => !isHiddenFile(file)).map(fullTitleOf));
  const repeats = tests.filter((test) => isHiddenFile(test.file) && titles.has(fullTitleOf(test)));
  return [...new Set(repeats.map(({ file }) => file))];
}

function allPass(group: readonly TriedTest[] | undefined): boolean {
  return group?.every(({ problem }) => !problem) ?? false;
}

function byFullTitle(tests: readonly TriedTest[]): Map<string, TriedTest[]> {
  const groups = new Map<string, TriedTest[]>();
  for (const test of tests) groups.set(fullTitleOf(test), [...(groups.get(fullTitleOf(test)) ?? []), test]);
  return groups;
}

/** How many outer `describe` titles every test has in common. They would only be repeated on each line. */
function sharedDepth(tests: readonly TriedTest[]): number {
  const first = tests[0]?.titles ?? [];
  const isShared = (title: string, depth: number): boolean =>
    tests.every(({ titles }) => titles[depth] === title && titles.length > depth + 1);
  return Math.max(
    0,
    first.findIndex((title, depth) => !isShared(title, depth)),
  );
}
