import type { Failure } from "../../model/failure.js";
import { NO_SNAPSHOT, REFUSAL, type Verdict } from "../../model/runner-protocol.js";
import * as say from "../../wording/own-tests.js";
import { linesOf, shownOutput, textAt } from "../behaviour/evidence.js";
import { explainAssertion } from "../behaviour/explain-assertion.js";
import { explainSyntaxError } from "../behaviour/explain-error.js";
import type { Compiled } from "../behaviour/transpile.js";
import type { FailedTest } from "./trial.js";

type Modules = ReadonlyMap<string, Compiled>;

const NOT_IMPORTED = /^(test|it|describe|expect|vi|(?:before|after)(?:Each|All)) is not defined/;

/** Why one of the student's tests fails on the right code. */
export function explainFailedTest({ path, test, verdict }: FailedTest, modules: Modules): Failure {
  const { error, stopped, place, output } = verdict;
  if (verdict.isSyntaxError && error) return explainSyntaxError(error, modules);
  const lines = error && !stopped ? linesOf(error, modules) : [];
  const inTest = lines.find(({ file }) => file === path);
  const code = textAt(inTest, modules);
  const { message, ...values } = reasonFor(verdict);
  return {
    message: `${test ? say.TEST_FAILS : say.didNotLoad(path)} ${message}`,
    ...values,
    location: lines[0] ?? place,
    test: { title: test?.titles.join(" > "), code },
    ...(output && { output: shownOutput(output) }),
  };
}

function reasonFor({ error, stopped }: Verdict): Failure {
  if (stopped) return { message: say.STOPPED[stopped], ...(stopped === "time" && { timeout: true }) };
  if (!error) return { message: say.THREW };
  const { name, message } = error;
  if (name === REFUSAL) return { message: say.refused(message) };
  const [, global] = NOT_IMPORTED.exec(message) ?? [];
  if (global) return { message: say.notImported(global) };
  if (name === NO_SNAPSHOT) return { message: say.NO_SNAPSHOT };
  if (name !== "AssertionError" && error.expected === undefined && !/^promise re/.test(message))
    return { message: say.THREW, detail: name ? `${name}: ${message}` : message };

  const { expected, received, detail } = explainAssertion(error, false);
  const isUnawaited = /^expected Promise ?\{/.test(message);
  return {
    message: isUnawaited ? say.FORGOT_AWAIT : say.EXPECTS_WRONGLY,
    expected,
    received,
    detail: detail ?? (expected === undefined ? message.split("\n")[0] : undefined),
  };
}
