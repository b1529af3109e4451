import type { CheckResult } from "../../model/check-result.js";
import type { Location } from "../../model/location.js";
import { failureLines } from "../../terminal/failure.js";
import { colour } from "../../terminal/text.js";
import { counted } from "../../wording/phrases.js";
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
  const count = (kind: string): string => counted(cases.filter((each) => each.kind === kind).length, kind);
  const summary = `${counted(checks.length, "check")}, reference, stub, ${count("alternative")}, ${count("mistake")}`;
  const note = `Note: with no mistakes in solutions/${folder}/mistakes, nothing shows that the checks catch a wrong answer.`;
  return [
    headline(isSound(verification), `${folder}: ${summary}`),
    ...indented([
      ...surprises.flatMap((surprise) => surpriseLines(surprise, folder)),
      ...section(
        `No mistake fails these. Add one for each to solutions/${folder}/mistakes:`,
        quoted(neverFailed),
      ),
      ...(cases.some(({ kind }) => kind === "mistake") ? [] : [colour.yellow(note)]),
    ]),
  ];
}

export function surpriseLines(surprise: Surprise, folder: string): string[] {
  const { lost, kept } = surprise;
  const { kind, name } = surprise.case;
  if (kind === "stub") return stubLines(surprise, folder);
  const reasons = lost
    .filter(({ status }) => status !== "skipped")
    .flatMap((check) => reasonLines(check, folder));
  if (kind === "mistake") {
    return [
      ...section(`${name} also loses these. List them, or narrow the checks:`, [...titles(lost), ...reasons]),
      ...section(
        `${name} passes these, which it lists. Unlist them, or strengthen the checks:`,
        titles(kept),
      ),
    ];
  }
  return section(`${name} must get full marks, and does not:`, reasons);
}

function stubLines({ kept, workBegun }: Surprise, folder: string): string[] {
  if (workBegun) {
    return [
      colour.bold(`Somebody has begun working in exercises/${folder}, so it no longer holds the stub.`),
      `The stub in the last commit gets 0, as it should. The edited files pass ${counted(kept.length, "check")}.`,
      "Set the work aside (git stash), or verify a fresh copy of the course.",
    ];
  }
  return [
    ...section("The stub must get 0, and passes these. Make them ask for something:", titles(kept)),
    `If somebody has begun working in exercises/${folder}, the checks are not at fault: put the stub back.`,
  ];
}

/** As a student sees it, and with the test's own place, since the fault may lie there. */
function reasonLines(check: CheckResult, folder: string): string[] {
  const inTest = check.test?.location;
  return [
    ...failureLines({ ...check, hint: undefined }, 0, ({ file, line }) => `${file}:${line}`),
    ...(inTest ? [`  The test stopped at ${testPlace(folder, inTest)}`] : []),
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
