import { colour, inertLine, wrapped } from "../../terminal/text.js";
import * as say from "../../wording/verify.js";
import type { Surprise } from "../verify/verify-course.js";
import { headline, indented, section, surpriseLines } from "../verify/verify-view.js";
import { isStrong, percentCaught, REQUIRED_PERCENT, type Strength } from "./strength.js";

export function mutantsView(strength: Strength): string[] {
  const { exercise, mutants, survivors, caughtByCompilerOnly, staleReasons } = strength;
  const { folder } = exercise;
  if (mutants === 0) return [headline(false, say.nothingToChange(folder))];

  const percent = percentCaught(strength);
  const counts = {
    caught: mutants - survivors.length,
    all: mutants,
    percent,
    byCompilerOnly: caughtByCompilerOnly,
  };
  const listed = (hasReason: boolean): string[] =>
    survivors
      .filter(({ reason }) => Boolean(reason) === hasReason)
      .flatMap(({ mutant: { name, location }, reason }) => [
        `  ${colour.cyan(`solutions/${folder}/${location.file}:${location.line}`)}`,
        `    ${inertLine(JSON.stringify(name))}`,
        ...(reason ? wrapped(inertLine(reason), "    ").map(colour.dim) : []),
      ]);
  return [
    headline(isStrong(strength), say.mutantsCaught(folder, counts)),
    ...indented([
      ...(percent < REQUIRED_PERCENT ? [say.tooFewCaught(REQUIRED_PERCENT)] : []),
      ...section(say.survivorsWithNoReason(folder), listed(false)),
      ...section(say.SURVIVORS_WITH_A_REASON, listed(true)),
      ...section(
        say.staleReasons(folder),
        staleReasons.map((name) => `  ${inertLine(JSON.stringify(name))}`),
      ),
    ]),
  ];
}

export function unmeasuredView(folder: string, reference: Surprise): string[] {
  return [headline(false, say.noMutantsMarked(folder)), ...indented(surpriseLines(reference, folder))];
}
