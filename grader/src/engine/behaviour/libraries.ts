import { LIBRARIES, type Library } from "../../model/built-in-packages.js";
import { isCodeFile } from "../../model/code-files.js";
import type { Exercise } from "../../model/course.js";
import type { JobExercise } from "../../model/runner-protocol.js";
import type { PackageBundle } from "../../model/test-setup.js";
import { host } from "../host.js";
import { runnableAsItIs } from "./workarounds.js";

const texts = new Map<Library, string | undefined>();

/** The libraries that this exercise's tests use. Most use none. */
export function librariesFor({ testFiles, setup }: Exercise): JobExercise["libraries"] {
  const tests = [...testFiles].flatMap(([path, text]) => (isCodeFile(path) ? [text] : []));
  const code = [...tests, ...setup.setupFiles, setup.packages?.code ?? ""];
  const isUsed = (name: Library): boolean =>
    name === "dom"
      ? setup.environment === "dom"
      : code.some((text) => new RegExp(`\\b${name}\\b`).test(text));
  return Object.fromEntries(LIBRARIES.filter(isUsed).map((name) => [name, textOf(name)]));
}

export function runnableBundle({ specifiers, code }: PackageBundle): PackageBundle {
  return { specifiers, code: runnableAsItIs(code) };
}

function textOf(name: Library): string | undefined {
  if (!texts.has(name)) {
    const text = host().readLibrary?.(name);
    texts.set(name, text && runnableAsItIs(text));
  }
  return texts.get(name);
}
