import { tempFolder, under } from "./files.js";
import { grade } from "./run.js";

/** A rubric with these options, given as source text. */
export function rubricOf(options) {
  return `import { defineExercise, listOf, theClass, theCode, theFunction, theInterface, theTests, theType } from "typegrade";
export default defineExercise({ title: "Lab", ${options} });`;
}

/** A course of small exercises. Each lab is `{ rubric, files }`, where `files` are its tests and the like. */
export function labsCourse(labs, otherFiles = {}) {
  const exercises = Object.entries(labs).map(([id, { rubric, files, reference = {} }]) => ({
    ...under(`exercises/${id}`, { "exercise.ts": rubricOf(rubric), "src/index.ts": "export {};", ...files }),
    ...under(`solutions/${id}/src`, reference),
  }));
  return tempFolder(Object.assign({}, ...exercises, otherFiles));
}

/**
 * Marks the `answers` of many labs in one command. An answer is the text of src/index.ts, or files by
 * their paths below src/. Gives `results[lab][answer]`.
 */
export async function gradeLabs(labs, otherFiles = {}) {
  const handedIn = Object.entries(labs).flatMap(([id, { answers }]) =>
    Object.entries(answers).map(([name, answer], index) => ({ id, name, answer, student: `s${index}` })),
  );
  const files = handedIn.map(({ id, answer, student }) =>
    under(`${student}/${id}/src`, typeof answer === "string" ? { "index.ts": answer } : answer),
  );
  const work = tempFolder(Object.assign({}, ...files));
  const { byId } = await grade([work, "--course", labsCourse(labs, otherFiles), "--jobs", "1"]);
  const results = Object.fromEntries(Object.keys(labs).map((id) => [id, {}]));
  for (const { id, name, student } of handedIn) {
    results[id][name] = byId[student].exercises.find(({ folder }) => folder === id);
  }
  return results;
}

export function typeTests(imports, body) {
  return {
    "tests/types.test-d.ts": `import { expectAssignable, expectError, expectType } from "tsd";\n${imports}\n${body}`,
  };
}

export function behaviourTests(imports, body) {
  return { "tests/behaviour.test.ts": `import { expect, test } from "vitest";\n${imports}\n${body}` };
}

export const from = (names, file = "index") => `import { ${names} } from "../src/${file}";`;
