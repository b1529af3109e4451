import type { CheckResult } from "../../model/check-result.js";
import type { Location } from "../../model/location.js";
import { failureLines } from "../../terminal/failure.js";
import { colour, inertLine } from "../../terminal/text.js";
import * as say from "../../wording/verify.js";
import type { Case } from "./cases.js";
import type { Surprise, Verification } from "./verify-course.js";

export function isSound({ surprises, neverFailed }: Verification): boolean {
  return surprises.length + neverFailed.length === 0;
}

export function headline(isGood: boolean, text: string): string {
  return `${isGood ? colour.green("✓") : colour.red("✗")} ${text}`;
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function verifyView(verification: Verification): string[] {
  const { exercise, cases, surprises, neverFailed } = verification;
  const { folder, checks } = exercise;
  const count = (kind: Case["kind"]): number => cases.filter((each) => each.kind === kind).length;
  return [
    headline(
      isSound(verification),
      say.summary(folder, checks.length, count("alternative"), count("mistake")),
    ),
    ...indented([
      ...surprises.flatMap((surprise) => surpriseLines(surprise, folder)),
      ...section(say.neverFailed(folder), quoted(neverFailed)),
      ...(count("mistake") > 0 || verification.exercise.project
        ? []
        : [colour.yellow(say.noMistakes(folder))]),
    ]),
  ];
}

export function surpriseLines(surprise: Surprise, folder: string): string[] {
  const faults = surprise.courseFaults.map(({ message }) => `  ${inertLine(message)}`);
  return [...section(say.courseAtFault(surprise.case.name), faults), ...wrongMarkLines(surprise, folder)];
}

function wrongMarkLines(surprise: Surprise, folder: string): string[] {
  const { lost, kept } = surprise;
  const { kind, name } = surprise.case;
  if (lost.length + kept.length === 0) return [];
  if (kind === "stub") return stubLines(surprise, folder);
  const reasons = lost
    .filter(({ status }) => status !== "skipped")
    .flatMap((check) => reasonLines(check, folder));
  if (kind === "mistake") {
    return [
      ...section(say.alsoLoses(name), [...titles(lost), ...reasons]),
      ...section(say.stillPasses(name), titles(kept)),
    ];
  }
  return section(say.notFullMarks(name), reasons);
}

function stubLines({ kept, workBegun }: Surprise, folder: string): string[] {
  if (workBegun) {
    return [colour.bold(say.workBegun(folder)), say.committedStubIsSound(kept.length), say.SET_WORK_ASIDE];
  }
  return [...section(say.STUB_PASSES, titles(kept)), say.stubMayHoldWork(folder)];
}

/** As a student sees it, and with the test's own place, since the fault may lie there. */
function reasonLines(check: CheckResult, folder: string): string[] {
  const inTest = check.test?.location;
  return [
    ...failureLines({ ...check, hint: undefined }, 0, ({ file, line }) => `${file}:${line}`),
    ...(inTest ? [`  ${say.testStoppedAt(testPlace(folder, inTest))}`] : []),
  ];
}

function testPlace(folder: string, { file, line }: Location): string {
  return colour.cyan(`exercises/${folder}/${file}:${line}`);
}

export function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [colour.bold(heading), ...lines] : [];
}

function titles(checks: readonly CheckResult[]): string[] {
  return quoted(checks.map(({ title }) => title));
}

/** Ready to be pasted into a mistake's `fails`. */
function quoted(texts: readonly string[]): string[] {
  return texts.map((text) => `  ${JSON.stringify(text)},`);
}
