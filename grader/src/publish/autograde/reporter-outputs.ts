import { total } from "../../model/points.js";
import type { GradedSubmission } from "../../model/result.js";
import { inertLine } from "../../terminal/text.js";
import * as say from "../../wording/autograde.js";
import { annotation } from "./workflow-commands.js";

/** Each output becomes an environment variable, and Linux allows one of them 128 KiB with its name. */
const OUTPUT_LIMIT = 120_000;

interface Row {
  name: string;
  points: number;
}

/** The two notices by which autograding-grading-reporter gives the points. Other tools look for these titles. */
export function pointsAnnotations(result: GradedSubmission): string[] {
  const report = JSON.stringify({ totalPoints: result.score, maxPoints: result.maxScore });
  return [
    annotation("notice", { title: "Autograding complete" }, say.points(result)),
    annotation("notice", { title: "Autograding report" }, report),
  ];
}

/**
 * The outputs that autograding-grading-reporter reads. It reports the sum of the tests' scores, but
 * logs each runner's share of passing tests times its maximum. With checks of unequal worth, those
 * agree exactly only if a runner's tests all pass or all fail. So there is one runner of each kind,
 * and a check that earned a part of its points has a row in both.
 */
export function reporterOutputs({ exercises }: GradedSubmission): Record<string, string> {
  const runners = (["passed", "failed"] as const).flatMap((runner) => {
    const isPass = runner === "passed";
    const groups = exercises
      .map(({ id, checks }) => ({
        id,
        rows: checks
          .map((check) => ({
            name: say.testName(id, check),
            points: isPass ? check.score : check.maxScore - check.score,
          }))
          .filter(({ points }) => points > 0),
      }))
      .filter(({ rows }) => rows.length > 0);
    const byCheck = groups.flatMap(({ rows }) => rows);
    // The reporter divides by the number of tests, so a runner with none is left off its list.
    if (byCheck.length === 0) return [];

    const fitting = [byCheck, groups.map(({ id, rows }) => folded(id, rows))]
      .map((rows) => encoded(rows, isPass))
      .find(({ length }) => length <= OUTPUT_LIMIT);
    return [[runner, fitting ?? encoded([folded(runner, byCheck)], isPass)] as const];
  });
  return { runners: runners.map(([name]) => name).join(","), ...Object.fromEntries(runners) };
}

function folded(name: string, rows: readonly Row[]): Row {
  return { name: say.foldedName(name, rows.length), points: total(rows, "points") };
}

function encoded(rows: readonly Row[], isPass: boolean): string {
  const status = isPass ? "pass" : "fail";
  const tests = rows.map(({ name, points }) => ({
    name: inertLine(name),
    status,
    score: isPass ? points : 0,
    line_no: 0,
  }));
  const result = { version: 1, status, max_score: total(rows, "points"), tests };
  return Buffer.from(JSON.stringify(result)).toString("base64");
}
