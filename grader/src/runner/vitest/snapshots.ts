import { equals, iterableEquality, subsetEquality } from "@vitest/expect";
import { format, plugins } from "@vitest/pretty-format";
import { getCurrentTest } from "@vitest/runner";
import { getNames } from "@vitest/runner/utils";
import { folderOfPath, joinPath } from "../../model/paths.js";
import { type JobDataFile, NO_SNAPSHOT } from "../../model/runner-protocol.js";

// Snapshots are only ever read. One that is missing fails, since writing it would pass any answer.

/** As vitest prints them. */
const FORMAT = {
  indent: 2,
  escapeRegex: true,
  escapeString: false,
  printFunctionName: false,
  printBasicPrototype: false,
  plugins: [
    plugins.ReactTestComponent,
    plugins.ReactElement,
    plugins.DOMElement,
    plugins.DOMCollection,
    plugins.AsymmetricMatcher,
  ],
};
/** Until version 29, Jest printed `Object {` and escaped the quotes in strings. */
const OLD_JEST_FORMAT = { ...FORMAT, printBasicPrototype: true, escapeString: true };
/** One entry of a `.snap` file. */
const ENTRY = /^exports\[`((?:[^`\\]|\\.)*)`\] = `((?:[^`\\]|\\.)*)`;/gms;

let testFile = "";
let data: Record<string, JobDataFile> = {};
let jestTitles: (() => readonly string[]) | undefined;
const counts = new Map<string, number>();

/** For a new test file. One that is written for Jest says how to find the running test's titles. */
export function resetSnapshots(
  path: string,
  files: Record<string, JobDataFile>,
  titles?: typeof jestTitles,
): void {
  jestTitles = titles;
  testFile = path;
  data = files;
  counts.clear();
}

/** For each try of a test. */
export function restartSnapshotCount(): void {
  counts.clear();
}

function besideTests(path: string): string | undefined {
  return data[joinPath(folderOfPath(testFile), path)]?.text.replaceAll("\r\n", "\n");
}

function nameOfSnapshot(hint: unknown): string {
  const hints = hint ? [hint] : [];
  if (jestTitles) return [jestTitles().join(" "), ...hints].join(": ");
  const test = getCurrentTest();
  return [...(test ? getNames(test).slice(1) : []), ...hints].join(" > ");
}

function nextKey(hint: unknown): string {
  const name = nameOfSnapshot(hint);
  counts.set(name, (counts.get(name) ?? 0) + 1);
  return `${name} ${counts.get(name)}`;
}

function stored(hint: unknown): string | undefined {
  const key = nextKey(hint);
  const unescaped = (text = ""): string => text.replace(/\\(.)/gs, "$1");
  const text = besideTests(`__snapshots__/${testFile.split("/").at(-1)}.snap`) ?? "";
  const entry = [...text.matchAll(ENTRY)].find(([, name]) => unescaped(name) === key);
  return entry && unescaped(entry[2]);
}

function inline(snapshot: unknown): string | undefined {
  // It takes a number among the test's snapshots, as in vitest.
  nextKey(undefined);
  if (typeof snapshot !== "string") return undefined;
  const [, indent = ""] = /^\s*\n([ \t]*)\S/.exec(snapshot) ?? [];
  return snapshot.replace(new RegExp(`^${indent}`, "gm"), "");
}

/** The value with `expect.any(…)` and its kind in place of what they match. */
function withMatchers(value: unknown, properties: unknown): unknown {
  const isPlain = Array.isArray(properties) || Object.getPrototypeOf(Object(properties)) === Object.prototype;
  if (!properties || !isPlain) return properties;
  const merged = Array.isArray(value) ? [...value] : { ...(value as object) };
  for (const [key, inner] of Object.entries(properties))
    Reflect.set(merged, key, withMatchers(Object(value)[key], inner));
  return merged;
}

function thrownBy(subject: unknown): unknown {
  try {
    (subject as () => void)();
  } catch (error) {
    return error;
  }
  throw Object.assign(new Error("expected function to throw an error, but it didn't"), {
    name: "AssertionError",
  });
}

/** In the form that the snapshot has, if it is Jest's older one. */
function printed(value: unknown, snapshot: string | undefined): string {
  const older = jestTitles && format(value, OLD_JEST_FORMAT);
  return older && older === snapshot?.trim() ? older : format(value, FORMAT);
}

export const snapshotMatchers: Chai.ChaiPlugin = ({ Assertion }, { flag }) => {
  function compare(assertion: Chai.AssertionStatic, text: string, snapshot: string | undefined): void {
    if (snapshot === undefined)
      throw Object.assign(new Error("No snapshot is stored."), { name: NO_SNAPSHOT });
    const [actual, expected] = [text.replace(/\r\n?/g, "\n").trim(), snapshot.trim()];
    assertion.assert(actual === expected, "expected #{act} to equal #{exp}", "", expected, actual);
  }

  for (const [suffix, find] of [
    ["Snapshot", stored],
    ["InlineSnapshot", inline],
  ] as const) {
    Assertion.addMethod(`toMatch${suffix}`, function (first: unknown, second: unknown) {
      let value = flag(this, "object");
      const hasProperties = typeof first === "object";
      if (hasProperties) {
        const isMatch = equals(value, first, [iterableEquality, subsetEquality]);
        this.assert(isMatch, "expected #{act} to match object #{exp}", "", first, value);
        value = withMatchers(value, first);
      }
      const snapshot = find(hasProperties ? second : first);
      compare(this, printed(value, snapshot), snapshot);
    });
    Assertion.addMethod(`toThrowErrorMatching${suffix}`, function (argument: unknown) {
      const subject = flag(this, "object");
      const error = flag(this, "promise") === "rejects" ? subject : thrownBy(subject);
      const snapshot = find(argument);
      compare(this, printed(jestTitles ? Object(error).message : error, snapshot), snapshot);
    });
  }
  Assertion.addMethod("toMatchFileSnapshot", function (path: string) {
    const value = flag(this, "object");
    nextKey(undefined);
    compare(this, typeof value === "string" ? value : format(value, FORMAT), besideTests(path));
    return Promise.resolve();
  });
};
