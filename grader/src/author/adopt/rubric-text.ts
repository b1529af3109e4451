import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import { isHiddenFile } from "../../model/course.js";
import * as say from "../../wording/adopt.js";
import type { ChosenCheck } from "./choose-checks.js";

const LINE_LENGTH = 110;

/** An `exercise.ts`. Options that are empty or off are left out. `proposals` are structure checks, as source text. */
export function rubricText(
  options: ExerciseDefinition,
  checks: readonly ChosenCheck[],
  proposals: readonly string[] = [],
): string {
  const behaviour = checks.flatMap((check, index) => {
    const isNewFile =
      check.file !== checks[index - 1]?.file && checks.some(({ file }) => file !== check.file);
    return [...(isNewFile ? [`// ${quoted(check.file).slice(1, -1)}`] : []), `${checkText(check)},`];
  });
  const structure = ["structure: [", ...indented(proposals.map((source) => `${source},`)), "],"];
  const hasFreeChecks = [...behaviour, ...proposals].some((line) => /\.onceStarted\(\),?$/.test(line));
  const body = [
    ...propertyLines(options, 1),
    ...(hasFreeChecks ? [`// ${say.ABOUT_ONCE_STARTED}`] : []),
    ...(proposals.length > 0 ? [say.ABOUT_PROPOSALS, ...structure].map((line) => `// ${line}`) : []),
    "behaviour: [",
    ...indented(behaviour),
    "],",
  ];
  const words = [...behaviour, ...proposals].flatMap((line) => /^the\w+/.exec(line)?.[0] ?? []);
  return [
    `import { ${["defineExercise", ...[...new Set(words)].sort()].join(", ")} } from "typegrade";`,
    "",
    "export default defineExercise({",
    ...indented(body),
    "});",
    "",
  ].join("\n");
}

function checkText({ title, file, testCount, isFree }: ChosenCheck): string {
  const word = isHiddenFile(file) ? "theHiddenTests" : "theTests";
  return `${word}(${quoted(title)})${testCount > 1 ? `.worth(${testCount})` : ""}${isFree ? ".onceStarted()" : ""}`;
}

function propertyLines(object: object, depth: number): string[] {
  return entriesOf(object).flatMap(([name, value]) => {
    const oneLine = `${keyOf(name)}: ${inline(value)},`;
    if (typeof value !== "object" || value === null || oneLine.length + 2 * depth <= LINE_LENGTH)
      return [oneLine];
    return Array.isArray(value)
      ? [`${keyOf(name)}: [`, ...indented(value.map((item) => `${inline(item)},`)), "],"]
      : [`${keyOf(name)}: {`, ...indented(propertyLines(value, depth + 1)), "},"];
  });
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return quoted(value);
  return `{ ${entriesOf(value)
    .map(([name, each]) => `${keyOf(name)}: ${inline(each)}`)
    .join(", ")} }`;
}

function entriesOf(object: object): [string, unknown][] {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || (typeof value === "object" && Object.keys(value ?? {}).length === 0);
  return Object.entries(object).filter(([, value]) => !isEmpty(value));
}

function keyOf(name: string): string {
  return /^[a-z]\w*$/i.test(name) ? name : quoted(name);
}

/** JSON leaves two kinds of line end as they are, and either would end a comment. */
function quoted(value: unknown): string {
  const json = JSON.stringify(value).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
  const readsBetterInSingle = typeof value === "string" && value.includes('"') && !/['\\]/.test(value);
  return readsBetterInSingle ? `'${json.slice(1, -1).replaceAll('\\"', '"')}'` : json;
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
