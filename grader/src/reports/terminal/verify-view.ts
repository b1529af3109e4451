import type { Surprise, Verification } from "../../verify/verify-course.js";
import { counted } from "../../wording/phrases.js";
import { failureLines } from "./failure.js";
import { colour } from "./text.js";

export function verifyView({ exercise, cases, surprises }: Verification): string[] {
  const count = (kind: string): string => counted(cases.filter((each) => each.kind === kind).length, kind);
  const sign = surprises.length === 0 ? colour.green("✓") : colour.red("✗");
  return [
    `${sign} ${exercise.folder}: ${counted(exercise.checks.length, "check")}, reference, stub, ${count("alternative")}, ${count("mistake")}`,
    ...surprises.flatMap(surpriseLines).map((line) => `  ${line}`),
  ];
}

function surpriseLines({ case: { kind, name }, lost, kept }: Surprise): string[] {
  const titles = (checks: readonly { title: string }[]): string[] =>
    checks.map(({ title }) => `  ${JSON.stringify(title)},`);
  const reasons = lost
    .filter(({ status }) => status !== "skipped")
    .flatMap((check) =>
      failureLines({ ...check, hint: undefined }, 0, ({ file, line }) => `${file}:${line}`),
    );
  if (kind === "stub")
    return [
      colour.bold("The stub must get 0, and passes these. Make them ask for something:"),
      ...titles(kept),
    ];
  if (kind !== "mistake") return [colour.bold(`${name} must get full marks, and does not:`), ...reasons];
  return [
    ...(lost.length > 0
      ? [
          colour.bold(`${name} also loses these. List them, or narrow the checks:`),
          ...titles(lost),
          ...reasons,
        ]
      : []),
    ...(kept.length > 0
      ? [
          colour.bold(`${name} passes these, which it lists. Unlist them, or strengthen the checks:`),
          ...titles(kept),
        ]
      : []),
  ];
}
