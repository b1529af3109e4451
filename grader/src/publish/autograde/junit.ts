import { join } from "node:path";
import type { CheckResult } from "../../model/check-result.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import { writeWhole } from "../../system/files.js";
import { print } from "../../terminal/text.js";
import * as say from "../../wording/autograde.js";
import { explanation, forStudents, logLines } from "./feedback.js";
import type { Marked, Service } from "./service.js";

const REPORT = "typegrade-junit.xml";

/** A check that is not passed is a failure, even if it only waits: `error` is kept for the grader's own. */
export const junit: Service = {
  isHere: () => ["CI", "GITLAB_CI", "JENKINS_URL", "TF_BUILD"].some((name) => process.env[name]),
  folders: { submission: ".", out: "." },
  keepsSecrets: false,
  files: [REPORT],

  report(marked, { out }) {
    const { exercises } = forStudents(marked.result);
    const all = counts(exercises.flatMap(({ checks }) => checks));
    const suites = exercises.map((exercise) => suite(exercise, marked));
    write(out, element("testsuites", { name: marked.title, ...all }, suites));
    print([...logLines(marked), "", say.reportIsIn(join(out, REPORT))]);
  },

  reportFailure(reason, { out }) {
    const error = element("error", { message: say.NOT_A_MARK }, reason);
    const heading = { name: "typegrade", tests: 1, failures: 0, errors: 1 };
    const only = element("testcase", { classname: "typegrade", name: say.NOT_MARKED }, [error]);
    write(out, element("testsuites", heading, [element("testsuite", heading, [only])]));
  },
};

function suite(exercise: ExerciseResult, marked: Marked): string {
  const cases = exercise.checks.map((check) => {
    const text = explanation(check, exercise, marked);
    const message = (check.message ?? text).split("\n")[0] ?? "";
    const failure =
      check.status === "passed" ? [] : [element("failure", { message, type: check.status }, text)];
    const file = check.location && marked.pathTo(exercise, check.location.file);
    const heading = { classname: exercise.folder, name: say.testName(exercise.id, check) };
    return element("testcase", { ...heading, ...(file && { file }) }, [points(check), ...failure]);
  });
  return element("testsuite", { name: exercise.folder, ...counts(exercise.checks) }, [
    points(exercise),
    ...cases,
  ]);
}

function counts(checks: readonly CheckResult[]): Record<string, number> {
  const failures = checks.filter(({ status }) => status !== "passed").length;
  return { tests: checks.length, failures, errors: 0 };
}

/** JUnit has no field for points. */
function points({ score, maxScore }: { score: number; maxScore: number }): string {
  const each = Object.entries({ score, maxScore }).map(([name, value]) =>
    element("property", { name, value }, []),
  );
  return element("properties", {}, each);
}

function write(out: string, root: string): void {
  writeWhole(join(out, REPORT), `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`);
}

/** The content is text, or elements that are already written. */
function element(
  name: string,
  attributes: Record<string, string | number>,
  content: string | string[],
): string {
  const list = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(String(value))}"`);
  if (content.length === 0) return `<${name}${list.join("")}/>`;
  const inside = typeof content === "string" ? escaped(content) : `\n${content.join("\n")}\n`;
  return `<${name}${list.join("")}>${inside}</${name}>`;
}

/** XML 1.0 cannot hold control characters or half a surrogate pair, even as references. */
function escaped(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
