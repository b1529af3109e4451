import { isCodeFile } from "../../model/code-files.js";
import type { JobDataFile } from "../../model/runner-protocol.js";
import type { TextFiles } from "../../model/text-files.js";

const READS_FOR_ITSELF = /\b(readFile|readFileSync|import|require|toMatchFileSnapshot)\b(?!\.meta)/;

/**
 * The data beside the tests. A test may give a file's path to the answer, which must then be able to read it.
 * But a file that the tests only ever read for themselves may hold the expected results.
 */
export function testsData(testFiles: TextFiles): Record<string, JobDataFile> {
  const data = [...testFiles].filter(([path]) => !isCodeFile(path));
  if (data.length === 0) return {};
  const lines = [...testFiles].flatMap(([path, text]) => (isCodeFile(path) ? text.split("\n") : []));

  function mayBeHandedOver(path: string): boolean {
    const [name = "", ...folders] = path
      .replace(/^[^/]*\//, "")
      .split("/")
      .reverse();
    const naming = (word: string): string[] => lines.filter((line) => line.includes(word));
    // A name that is put together as the test runs can be known only by its folder or its ending.
    const clues = [name, ...folders, name.slice(name.lastIndexOf("."))];
    const uses = clues.map(naming).find((found) => found.length > 0) ?? [];
    return !name.endsWith(".snap") && uses.some((line) => !READS_FOR_ITSELF.test(line));
  }
  return Object.fromEntries(
    data.map(([path, text]) => [path, { text, forTestsOnly: !mayBeHandedOver(path) }]),
  );
}
