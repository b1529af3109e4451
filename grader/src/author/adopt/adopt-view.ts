import { sumOf } from "../../model/apportion.js";
import { inertLine } from "../../terminal/text.js";
import * as say from "../../wording/adopt.js";
import { section } from "../verify/verify-view.js";
import type { Adoption } from "./adopt.js";
import { fullTitleOf } from "./choose-checks.js";

/** What was found, and then each thing that the teacher may want to change. */
export function adoptView(adoption: Adoption): string[] {
  const { plan, checks, leftOut, trials, unusedSuites } = adoption;
  const testCount = sumOf(checks.map((check) => check.testCount));
  const facts = [
    say.foundTests(testCount, plan.framework, plan.suites),
    say.studentsWrite(plan.editable),
    plan.given.length > 0 && say.givenFiles(plan.given),
    checks.some(({ file }) => file.startsWith("hidden/")) && say.HAS_HIDDEN_TESTS,
    plan.hasSkippedTests && say.SKIPPED_TESTS_COUNT,
    plan.environment === "dom" && say.HAS_DOCUMENT,
    plan.packages.length > 0 && say.bundled(plan.packages),
    trials.timeLimit && say.longerLimit(trials.timeLimit),
    trials.proposals.length > 0 && say.proposed(trials.proposals.length),
  ];
  const unusedFiles = [
    ...[...unusedSuites].map(([path, problem]) => say.failure(path, problem)),
    ...plan.typeTests.map((path) => say.failure(path, { message: say.IS_TYPE_TEST, location: undefined })),
  ];
  const lists: [string, string[]][] = [
    [say.SETTINGS_UNREAD, adoption.mistakesInSettings.map(say.mistakeInSettings)],
    [say.CANNOT_WORK, plan.obstacles.map(say.obstacle)],
    [say.FILES_LEFT_OUT, unusedFiles],
    [say.SOLUTION_FAILS, leftOut.map((test) => say.failure(fullTitleOf(test), test.problem))],
    [say.UNTITLED, [...new Set(adoption.untitled.map(({ file }) => file))]],
    [say.STARTER_PASSES, checks.filter(({ isFree }) => isFree).map(({ title }) => title)],
    [say.UNBUNDLED, adoption.unbundled],
    [say.SUITES_DIFFER, adoption.differingSuites],
    [say.UNTESTED_CHANGES, adoption.untestedChanges],
  ];
  return [
    ...facts.filter((fact) => typeof fact === "string").map((fact) => inertLine(fact)),
    ...lists
      .filter(([, items]) => items.length > 0)
      .flatMap(([heading, items]) => [
        "",
        ...section(
          heading,
          items.map((item) => `  ${inertLine(item)}`),
        ),
      ]),
  ];
}
