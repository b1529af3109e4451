import type { ts } from "ts-morph";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { parse, resetParser } from "../compiler/source-files.js";

const LONGEST = 100_000;
const NOT_AN_ANSWER = /\.(d|test|spec|test-d)\.ts$/;

const parsed = new WeakMap<PreparedAnswer, Map<string, ts.SourceFile | undefined>>();

/** The files that nothing imports and whose text is of interest. Whatever is wrong with them costs nothing. */
export function spareFilesWith(
  answer: PreparedAnswer,
  isOfInterest: (text: string) => boolean,
): ts.SourceFile[] {
  const known = parsed.get(answer) ?? new Map();
  parsed.set(answer, known);
  return [...answer.spare]
    .filter(([path]) => path.endsWith(".ts") && !NOT_AN_ANSWER.test(path))
    .filter(([, text]) => text.length < LONGEST && isOfInterest(text))
    .flatMap(([path, text]) => {
      if (!known.has(path)) known.set(path, parseOrGiveUp(answer.exercise.folder, path, text));
      return known.get(path) ?? [];
    });
}

function parseOrGiveUp(folder: string, path: string, text: string): ts.SourceFile | undefined {
  try {
    return parse(folder, path, text);
  } catch {
    resetParser();
    return undefined;
  }
}
