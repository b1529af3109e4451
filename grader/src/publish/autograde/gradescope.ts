import { existsSync } from "node:fs";
import { join } from "node:path";
import { openFailures } from "../../model/exercise-result.js";
import { total } from "../../model/points.js";
import { writeWhole } from "../../system/files.js";
import { inert, print } from "../../terminal/text.js";
import * as say from "../../wording/autograde.js";
import { explanation, forStudents } from "./feedback.js";
import type { Marked, Service } from "./service.js";

const RESULTS = "results.json";

/** Any results.json must carry a score. With none, Gradescope shows that the autograder failed. */
export const gradescope: Service = {
  isHere: (folder) =>
    ["submission", "submission_metadata.json"].every((name) => existsSync(join(folder, name))),
  folders: { submission: "submission", out: "results" },
  keepsSecrets: true,
  files: [RESULTS],

  report(marked, { out }) {
    const { score, exercises, notices } = forStudents(marked.result);
    // Students see this before publication, so it is made of the public checks alone.
    const open = exercises.map(({ folder, checks }) => {
      const shown = checks.filter(({ hidden }) => !hidden);
      return `${folder}: ${total(shown, "score")}/${total(shown, "maxScore")}`;
    });
    const hidden = exercises.flatMap(({ checks }) => checks.filter((check) => check.hidden));
    const notes = [...notices, ...exercises.flatMap((exercise) => exercise.notices)];
    const results = {
      score,
      output: [
        ...notes.map(({ message }) => inert(message)),
        ...say.publicPoints(open, hidden.length, total(hidden, "maxScore")),
      ].join("\n"),
      output_format: "text",
      test_output_format: "text",
      test_name_format: "text",
      visibility: "visible",
      stdout_visibility: "hidden",
      tests: exercises.flatMap((exercise, exerciseIndex) =>
        exercise.checks.map((check, checkIndex) => ({
          number: `${exerciseIndex + 1}.${String(checkIndex + 1).padStart(2, "0")}`,
          name: say.testName(exercise.id, check),
          score: check.score,
          max_score: check.maxScore,
          status: check.status === "passed" ? "passed" : "failed",
          output: explanation(check, exercise, marked),
          visibility: check.hidden ? "after_published" : "visible",
        })),
      ),
    };
    writeWhole(join(out, RESULTS), `${JSON.stringify(results, null, 2)}\n`);
    print(staffLog(marked));
  },
};

/** Only staff see what is printed, so it explains the hidden checks in full. */
function staffLog(marked: Marked): string[] {
  const failures = marked.result.exercises.flatMap((exercise) =>
    openFailures(exercise)
      .filter(({ hidden }) => hidden && exercise.started)
      .flatMap((check) => ["", say.testName(exercise.id, check), explanation(check, exercise, marked)]),
  );
  return [say.points(marked.result), ...failures];
}
