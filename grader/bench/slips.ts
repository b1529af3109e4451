import { readFileSync, writeFileSync } from "node:fs";
import { saveToVerdict, type Watcher } from "./watch.js";

/** Functions that are added to a right answer. Each takes the search for a mend down another of its paths. */
const SLIPS = {
  "a missing bracket": "function slip(a: number) {\n  return Math.max(a, Math.min(a, 1);\n}\n",
  "a habit from Python": "function slip(a: number) {\n  if a < 0 or a > 9:\n    return 0;\n}\n",
  "a type error": "function slip(a: number[]) {\n  a.append(1);\n}\n",
};

/** Seconds from a save to its verdict, for the right answer in `file` with each slip added. */
export async function* saveToVerdictWithSlips(
  watcher: Watcher,
  file: string,
  saves: number,
): AsyncGenerator<[slip: string, seconds: number]> {
  const right = readFileSync(file, "utf8");
  for (const [name, code] of Object.entries(SLIPS)) {
    writeFileSync(file, `${right}\n${code}`);
    yield [name, await saveToVerdict(watcher, file, saves)];
  }
  writeFileSync(file, right);
}
