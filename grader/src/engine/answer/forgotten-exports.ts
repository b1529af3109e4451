import { ts } from "ts-morph";
import { isCodeFile, isJavaScriptFile } from "../../model/code-files.js";
import { type Exercise, isHiddenFile } from "../../model/course.js";
import type { Notice } from "../../model/notice.js";
import { resolveImport } from "../../model/resolve-import.js";
import * as say from "../../wording/project.js";
import { locationOf } from "../compiler/source-files.js";

/** `const add = require("./add")`, or `const { add, sum: total } = require("./add")`. */
const REQUIRED =
  /\b(?:const|let|var)\s+(?:([\w$]+)|\{([^{}]*)\})\s*=\s*require\(["']([^"']+)["']\)(?![.([])/g;
const PASSES_ON = /\bmodule\.exports\s*=\s*require\(["']([^"']+)["']\)(?![.([])/;
const EXPORTS = /\bexports?\b/;

/** What the public tests or the given files `require`, and the answer declares and never exports. The tests would only see `undefined`. */
export function forgottenExports(exercise: Exercise, files: ReadonlyMap<string, ts.SourceFile>): Notice[] {
  const own = [...files.keys()].filter((path) => isJavaScriptFile(path) && !exercise.given.has(path));
  const tests = [...exercise.testFiles, ...exercise.given].filter(
    ([path]) => isCodeFile(path) && !isHiddenFile(path),
  );
  const notices = new Map<string, Notice>();
  for (const [test, text] of own.length > 0 ? tests : []) {
    for (const [, whole, members = "", specifier = ""] of text.matchAll(REQUIRED)) {
      const file = files.get(fileRequired(test, specifier, own, exercise) ?? "");
      if (!file) continue;
      const exporting = file.statements.map((each) => each.getText()).filter((each) => EXPORTS.test(each));
      const exported = new Set(exporting.flatMap((each) => each.match(/[\w$]+/g) ?? []));
      const asked = whole ? [whole] : members.split(",").map((each) => each.split(":")[0]?.trim());
      const forgotten = declaredNames(file).filter(({ text }) => asked.includes(text) && !exported.has(text));
      const [first] = forgotten;
      if (!first || (whole && exporting.length > 0)) continue;
      const names = forgotten.map((name) => name.text);
      const message = whole ? say.exportsNothing(whole) : say.notInExports(names);
      notices.set(message, { message, location: locationOf(first) });
    }
  }
  return [...notices.values()];
}

/** One of `own`. A given `index.js` often only passes on what the student's file exports. */
function fileRequired(
  from: string,
  specifier: string,
  own: string[],
  { given, setup }: Exercise,
): string | undefined {
  const path = resolveImport(from, specifier, [...own, ...given.keys()], setup.aliases);
  if (!path || !given.has(path)) return path;
  const [, passedOn] = PASSES_ON.exec(given.get(path) ?? "") ?? [];
  return passedOn && resolveImport(path, passedOn, own, setup.aliases);
}

function declaredNames({ statements }: ts.SourceFile): ts.Identifier[] {
  return statements
    .flatMap((each): ts.Node[] =>
      ts.isVariableStatement(each) ? [...each.declarationList.declarations] : [each],
    )
    .flatMap((each) => (each as { name?: ts.Node }).name ?? [])
    .filter(ts.isIdentifier);
}
