import { colour, inertLine, wrapped } from "../../terminal/text.js";
import { counted } from "../../wording/phrases.js";
import type { Surprise } from "../verify/verify-course.js";
import { headline, indented, section, surpriseLines } from "../verify/verify-view.js";
import { isStrong, percentCaught, REQUIRED_PERCENT, type Strength } from "./strength.js";

export function mutantsView(strength: Strength): string[] {
  const { exercise, mutants, survivors, caughtByCompilerOnly, staleReasons } = strength;
  const solution = `solutions/${exercise.folder}`;
  if (mutants === 0)
    return [
      headline(false, `${exercise.folder}: ${solution} has nothing to change, so nothing was measured`),
    ];

  const percent = percentCaught(strength);
  const caught = `${mutants - survivors.length} of ${counted(mutants, "mutant")} caught (${percent}%)`;
  const listed = (hasReason: boolean): string[] =>
    survivors
      .filter(({ reason }) => Boolean(reason) === hasReason)
      .flatMap(({ mutant: { name, location }, reason }) => [
        `  ${colour.cyan(`${solution}/${location.file}:${location.line}`)}`,
        `    ${inertLine(JSON.stringify(name))}`,
        ...(reason ? wrapped(inertLine(reason), "    ").map(colour.dim) : []),
      ]);
  return [
    headline(
      isStrong(strength),
      `${exercise.folder}: ${caught}, ${caughtByCompilerOnly} of them only by "No type errors"`,
    ),
    ...indented([
      ...(percent < REQUIRED_PERCENT
        ? [`At least ${REQUIRED_PERCENT}% must be caught. A survivor with a reason is still not caught.`]
        : []),
      ...section(
        `These survive with no reason. Strengthen a check, or add "name": "reason" to ${solution}/survivors.json:`,
        listed(false),
      ),
      ...section("These survive, with a reason:", listed(true)),
      ...section(
        `These reasons are stale: no survivor has the name. Take them out of ${solution}/survivors.json:`,
        staleReasons.map((name) => `  ${inertLine(JSON.stringify(name))}`),
      ),
    ]),
  ];
}

export function unmeasuredView(folder: string, reference: Surprise): string[] {
  return [
    headline(false, `${folder}: no mutants were marked, because the reference itself does not pass`),
    ...indented(surpriseLines(reference, folder)),
  ];
}
