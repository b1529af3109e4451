import { join } from "node:path";
import { InputError } from "../../model/errors.js";
import { writeWhole } from "../../system/files.js";
import { print } from "../../terminal/text.js";
import * as say from "../../wording/autograde.js";
import { actionsLog, announceNoMark } from "./github.js";
import { markdownFeedback } from "./markdown.js";
import type { Service } from "./service.js";

const RESULT = "result.json";
const FEEDBACK = "release-body.md";

/**
 * Classroom 50 publishes any valid result as the student's latest score, so a failure leaves none and exits
 * with an error. It then shows a 0/0 of its own making, which its workflow does not publish.
 */
export const classroom50: Service = {
  isHere: () => ["CLASSROOM", "ASSIGNMENT", "SUBMISSION_TAG"].every((name) => process.env[name]),
  folders: { submission: ".", out: "." },
  keepsSecrets: false,
  files: [RESULT, FEEDBACK],

  report(marked, { out }) {
    const { score, maxScore, exercises } = marked.result;
    const result = {
      schema: "classroom50/result/v1",
      classroom: variable("CLASSROOM"),
      assignment: variable("ASSIGNMENT"),
      assignment_type: process.env.ASSIGNMENT_TYPE || "individual",
      owner: variable("OWNER", "USERNAME"),
      submission: variable("SUBMISSION_TAG"),
      commit: variable("COMMIT_URL"),
      release: variable("RELEASE_URL"),
      review: variable("REVIEW_URL", "COMMIT_URL"),
      datetime: new Date().toISOString().replace(/\.\d+/, ""),
      score,
      "max-score": maxScore,
      tests: exercises.flatMap(({ id, checks }) =>
        checks.map((check) => ({
          "test-name": say.testName(id, check),
          passed: check.status === "passed",
          score: check.score,
          "max-score": check.maxScore,
        })),
      ),
    };
    print(actionsLog(marked));
    writeWhole(join(out, FEEDBACK), markdownFeedback(marked));
    writeWhole(join(out, RESULT), `${JSON.stringify(result, null, 2)}\n`);
  },

  reportFailure: (reason) => announceNoMark(say.ZERO_OF_ZERO_IS_NO_MARK, reason),
};

/** The first of these that is set. */
function variable(...names: [string, ...string[]]): string {
  const value = names.map((name) => process.env[name]).find(Boolean);
  if (value) return value;
  throw new InputError(say.variableMissing(names[0]));
}
