import type { Location } from "../../model/location.js";
import { LIMITS, type TestError } from "../../model/runner-protocol.js";
import { OUTPUT_CUT } from "../../wording/behaviour.js";
import { type Compiled, sourceLine } from "./transpile.js";

/** The source lines on an error's stack, innermost first, in the modules that are wanted. */
export function linesOf(
  { frames }: TestError,
  modules: ReadonlyMap<string, Compiled>,
  isWanted = (_module: Compiled): boolean => true,
): Location[] {
  return frames.flatMap(({ file, line, column = 1 }) => {
    const module = modules.get(file);
    const original = module && isWanted(module) ? sourceLine(module, line, column) : undefined;
    return original ? [{ file, line: original }] : [];
  });
}

export function shownOutput(output: string): string {
  return output.length > LIMITS.outputCharacters ? `${output}\n${OUTPUT_CUT}` : output;
}
