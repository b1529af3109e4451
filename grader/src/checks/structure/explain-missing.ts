import type { ts } from "ts-morph";
import { locationOf } from "../../compiler/source-files.js";
import { nearest } from "../../shared/nearest.js";
import * as say from "../../wording/structure.js";
import { causes, type Failure } from "../failure.js";
import type { Answer } from "./answer.js";
import type { Named } from "./named.js";

export function explainMissingExport(name: string, answer: Answer): Failure {
  const { entry } = answer.exercise;
  const cause = causes.export(name);
  const declaration = answer.topLevel(name)?.declarations?.[0];
  if (declaration) {
    const location = locationOf(declaration);
    const isInEntry = declaration.getSourceFile() === answer.entry;
    return {
      message: isInEntry ? say.notExported(name) : say.notReExported(name, location.file, entry),
      location,
      cause,
    };
  }

  const spare = [...answer.exports.keys()].filter((each) => !answer.taskNames.has(each));
  const slip = nearest(name, spare);
  const misspelt = slip && answer.exports.get(slip)?.declarations?.[0];
  if (misspelt) return { message: say.misspeltExport(name, slip), location: locationOf(misspelt), cause };
  return {
    message: say.missingExport(name, entry),
    location: { file: entry, line: 1 },
    cause: causes.absent(name),
  };
}

/** `asker` is who wants the member: an interface's name, or the task. */
export function explainMissingMember(
  owner: Named,
  member: string,
  wanted: readonly string[],
  asker: string,
): Failure {
  const spare = owner.type.getProperties().filter(({ name }) => !wanted.includes(name));
  const slip = nearest(
    member,
    spare.map(({ name }) => name),
  );
  const found: ts.Symbol | undefined = spare.find(({ name }) => name === slip);
  return {
    message: slip
      ? say.misspeltMember(asker, member, owner.name, slip)
      : say.missingMember(asker, member, owner.name),
    location: locationOf(found?.declarations?.[0] ?? owner.declaration),
    explains: [causes.member(member), causes.misfit(owner.name)],
  };
}
