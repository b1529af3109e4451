import type { CheckResult } from "../model/check-result.js";
import type { ExerciseName } from "../model/course.js";
import type { Failure } from "../model/failure.js";
import { failureLines, noticeLines } from "../terminal/failure.js";
import { type Invocation, placeNameFor } from "../terminal/student-view.js";
import { colour, inert, inertLine, wrapped } from "../terminal/text.js";
import * as say from "../wording/loop.js";
import type { OwnRun } from "./course-copy.js";

/** What the student's file printed, as it printed it, and then what stopped it. */
export function runLines(run: OwnRun, name: ExerciseName, invocation: Invocation): string[] {
  const { output, failure, notices } = run;
  const placeName = placeNameFor(name, invocation);
  const file = inertLine(invocation.pathTo(name.folder, run.entry));
  return [
    colour.bold(say.running(file)),
    ...(output ? inert(output.replace(/\n$/, "")).split("\n") : []),
    ...(run.isCut ? [colour.dim(say.OUTPUT_IS_CUT)] : []),
    ...(output || failure ? [] : wrapped(say.PRINTED_NOTHING)),
    ...(failure ? ["", ...failureLines(asCheck(failure), 0, placeName, run.sources)] : []),
    ...notices.flatMap((notice) => ["", ...noticeLines(notice, placeName)]),
  ];
}

function asCheck(failure: Failure): CheckResult {
  const title = say.DID_NOT_REACH_ITS_END;
  return {
    ...failure,
    id: "run",
    title,
    layer: "behaviour",
    hidden: false,
    status: "failed",
    score: 0,
    maxScore: 0,
  };
}
