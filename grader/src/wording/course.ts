import type { CourseCheck, Layer } from "../model/course.js";
import type { DoubtKind } from "../model/doubt.js";
import { nearest } from "../model/nearest.js";
import { shortened } from "./phrases.js";

export const unclaimedTest = (title: string, layer: Layer, hidden: boolean): string =>
  `"${title}" belongs to no check. Add ${hidden ? "theHiddenTests" : "theTests"}(${JSON.stringify(title)}) to ${layer} in exercise.ts, or make the two titles agree.`;

export const checkWithoutTests = ({ title, layer, hidden }: CourseCheck): string =>
  `The check "${title}" has no tests. Under ${hidden ? "hidden/" : "tests/"}, add ${
    layer === "types"
      ? `a \`// check: ${title}\` group to a .test-d.ts file`
      : "a describe or test with that title to a .test.ts file"
  }, or make the two titles agree.`;

export const ruleThrew = (title: string, problem: string): string =>
  `The rule of "${title}" threw an error: ${problem}\nMake it return a sentence for such an answer.`;

function guess(name: string, candidates: readonly string[]): string | undefined {
  const near = nearest(name, candidates);
  return near && `Did you mean ${near}?`;
}

export const syntaxError = (problem: string): string => `Fix this syntax error: ${problem}`;

export const threwWhileLoading = (problem: string): string =>
  `It threw an error while it was being loaded: ${problem}\nMend or remove that line.`;

export const THROWS_WHILE_LOADING = "This throws before any test can run. Move it into a test, or remove it.";

export const noSuchFile = (specifier: string): string =>
  `It imports "${specifier}", and there is no such file. Check the path.`;

export const noSuchTestImport = (specifier: string, entry: string): string =>
  `It imports "${specifier}", and there is no such file. Check the path: the answer is "${entry}".`;

export const publicImportsHidden = (specifier: string): string =>
  `It imports "${specifier}", and students do not get hidden/. Move that file to tests/.`;

export const rubricCannotImport = (specifier: string): string =>
  `It imports "${specifier}". It can import typegrade, ts-morph, Node's modules and the course's own .ts files.`;

export const testCannotImport = (specifier: string, packages: readonly string[]): string =>
  `It imports "${specifier}". It can import ${packages.join(", ")}, Node's modules, the answer and the exercise's own test helpers.`;

export const noSuchExport = (from: string, name: string, names: readonly string[]): string =>
  `${from} has no ${name} here. ${guess(name, names) ?? `Use one of these: ${names.join(", ")}.`}`;

export const notInHelper = (name: string, path: string): string =>
  `It imports ${name}, which is not in ${path}. Check the spelling, or add it there.`;

export const unknownToCourse = (name: string, names: readonly string[]): string =>
  `It imports ${name}, which is not in the stub, the rubric or the reference answer. ${guess(name, names) ?? "Check the spelling, or add it to the stub."}`;

export const notImported = (name: string, from: string): string =>
  `${name} is used and never imported. Add: import { ${name} } from "${from}";`;

export const notDeclared = (name: string): string =>
  `${name} is used and never declared. Import it, check its spelling, or put it in quotes if it is only a name.`;

export const noSuchMethod = (name: string, methods: readonly string[]): string =>
  methods.includes(name)
    ? `.${name}() cannot be used at this point. docs/rubric.md says what each subject and check has.`
    : `There is no .${name}(). ${guess(name, methods) ?? "docs/rubric.md lists the methods."}`;

export const editDoesNotFit = (replace: string, count: number, place: string): string =>
  `${JSON.stringify(replace)} occurs ${count} times in ${place}. ${count === 0 ? "Copy it exactly from there." : "Make it longer, or add all: true."}`;

export const NOT_AN_EDIT = 'An edit is { replace: "old text", with: "new text" }.';

export const NOT_FAULTS =
  'It must be: export default defineFaults({ "a title": { about, edits } }), with at least one edit to each fault.';

export const FAULTS_NEED_GIVEN =
  'A fault is an edit of a given file, and there is none. List the code to be tested: given: ["src/service.ts"].';

export const unclaimedFault = (title: string, hidden: boolean): string =>
  `"${title}" belongs to no check. Add ${hidden ? "theHiddenFault" : "theFault"}(${JSON.stringify(title)}) to behaviour in exercise.ts, or make the two titles agree.`;

export const checkWithoutFault = (title: string, path: string): string =>
  `The check "${title}" has no fault. Add one with that title to ${path}, or make the two titles agree.`;

export const faultChangesNothing = (title: string): string =>
  `"${title}" leaves the given files as they are, so no test could catch it. Change its edits.`;

export const faultBreaksSyntax = (title: string, problem: string): string =>
  `"${title}" leaves a syntax error, so every test would catch it: ${problem}`;

export const STUB_SUPPRESSES =
  "This comment switches the type checker off, so a student who keeps it loses points. Remove it, or reword it so that no line begins with @ts-.";

export const STRAY_ASSERTION =
  "This assertion belongs to no check. Put a `// check: <title>` comment above it.";

export const noPositiveAssertion = (title: string): string =>
  `"${title}" could pass on an answer that has nothing in it. Add an expectType or expectAssignable.`;

export const RULE_GAVE_NO_SENTENCE = "A rule returns nothing to pass, or a sentence to fail.";

export const noCourse = (root: string): string =>
  `There is no course in ${root}\nLooked for exercises/<NN-id>/exercise.ts. Give --course the folder that holds exercises/.`;

export const sameId = (id: string): string => `Two exercises have the id "${id}". Rename one.`;

export const noSuchExercise = (typed: string, likely: string | undefined, ids: readonly string[]): string =>
  `There is no exercise called "${typed}".${likely ? ` Did you mean ${likely}?` : ""}\nThe exercises are: ${ids.join(", ")}.`;

export const NOT_JUDGED =
  "This check could not judge your answer, so it gives no points for now. That may be no fault of yours: show it to your teacher.";

export const ruleGaveNoVerdict = (title: string, problem: string): string =>
  `The course's own rule for "${title}" threw an error on this answer: ${shortened(problem, 300)}`;

export const RULE_DOUBT: DoubtKind = {
  id: "rule-threw",
  heading: "A rule in exercise.ts threw an error, so its check was lost",
  nextStep: "Make the rule pass such an answer or return a sentence for it, and grade again.",
};
