import { causes } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import { LIMITS, type TestError } from "../../model/runner-protocol.js";
import { OUTPUT_CUT } from "../../wording/behaviour.js";
import { type Compiled, sourcePosition } from "./transpile.js";

type Modules = ReadonlyMap<string, Compiled>;

/** The places in the source on an error's stack, innermost first, in the modules that are wanted. */
export function linesOf(
  { frames }: TestError,
  modules: Modules,
  isWanted = (_module: Compiled): boolean => true,
): Location[] {
  return frames.flatMap((frame) => {
    const module = modules.get(frame.file);
    const position = module && isWanted(module) ? sourcePosition(module, frame) : undefined;
    return position ? [{ file: frame.file, ...position }] : [];
  });
}

export function answerLines(error: TestError, modules: Modules): Location[] {
  return linesOf(error, modules, ({ trusted, given }) => !trusted && !given);
}

/** Where the student's own code threw it. */
export function answerLine(error: TestError, modules: Modules): Location | undefined {
  const lines = answerLines(error, modules);
  if (!isStackOverflow(error)) return lines[0];
  // Where the stack ran out is chance. The first line that comes round again is the recursion.
  const keys = lines.map(causes.at);
  const repeated = lines.filter((line, index) => keys.indexOf(causes.at(line)) < index - 1);
  const place = repeated.sort((a, b) => a.line - b.line)[0] ?? lines[0];
  return place && { file: place.file, line: place.line };
}

export function testLine(
  error: TestError,
  modules: Modules,
  suites: readonly string[],
): Location | undefined {
  const lines = linesOf(error, modules, ({ trusted }) => trusted);
  // A test's own line says more than the helper that it called.
  const place = lines.find(({ file }) => suites.includes(file)) ?? lines[0];
  return place && { file: place.file, line: place.line };
}

export function textAt(place: Location | undefined, modules: Modules): string | undefined {
  return place && modules.get(place.file)?.text.split("\n")[place.line - 1]?.trim();
}

export function isStackOverflow({ name, message }: TestError): boolean {
  return name === "RangeError" && message.startsWith("Maximum call stack");
}

export function shownOutput(output: string, limit: number = LIMITS.outputCharacters): string {
  return output.length > limit ? `${output}\n${OUTPUT_CUT}` : output;
}
