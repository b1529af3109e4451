import { ts } from "ts-morph";
import { prepareAnswer } from "../../engine/answer/prepare-answer.js";
import { modifiersOf } from "../../engine/compiler/internals.js";
import { type StructureCheck, specOf } from "../../engine/rubric/check.js";
import { theClass, theCode, theFunction, theInterface, theType } from "../../engine/rubric/vocabulary.js";
import { StaticChecks } from "../../engine/static-checks.js";
import type { Answer } from "../../engine/structure/answer.js";
import type { Named } from "../../engine/structure/named.js";
import { isJavaScriptFile } from "../../model/code-files.js";
import type { Exercise } from "../../model/course.js";
import type { TextFiles } from "../../model/text-files.js";

interface Proposal {
  check: StructureCheck;
  /** As it is written in a rubric. */
  source: string;
}

const OF_THE_WHOLE_CODE: Proposal[] = [
  { check: theCode().compiles(), source: "theCode().compiles()" },
  { check: theCode().avoidsAny(), source: "theCode().avoidsAny()" },
];

/** Structure checks that the solution's entry passes, as source text. None would give the starter a point. */
export function proposeStructure(exercise: Exercise, solution: TextFiles, starter: TextFiles): string[] {
  if (isJavaScriptFile(exercise.entry)) return [];
  const sound =
    inspect(exercise, solution, (answer) => {
      const subjects = [...answer.exports.keys()]
        .filter((name) => name !== "default")
        .map((name) => answer.subject(name));
      const ofExports = subjects.flatMap((subject) => ("message" in subject ? [] : proposalsFor(subject)));
      return [...ofExports, ...OF_THE_WHOLE_CODE].filter((proposal) => passes(proposal, answer));
    }) ?? [];
  const asksForWork = sound.filter((proposal) => !OF_THE_WHOLE_CODE.includes(proposal));
  const free = inspect(exercise, starter, (answer) =>
    asksForWork.filter((proposal) => passes(proposal, answer)),
  );
  return sound.map((proposal) => `${proposal.source}${free?.includes(proposal) ? ".onceStarted()" : ""}`);
}

function inspect<T>(exercise: Exercise, files: TextFiles, work: (answer: Answer) => T): T | undefined {
  const prepared = prepareAnswer(exercise, { files });
  return "files" in prepared ? new StaticChecks([prepared]).inspect(prepared, work) : undefined;
}

function passes({ check }: Proposal, answer: Answer): boolean {
  return specOf(check)?.rule?.(answer) === undefined;
}

function proposalsFor({ name, kind, type, declaration }: Named): Proposal[] {
  const members = type
    .getProperties()
    .filter(isRequiredAndPublic)
    .map((member) => member.name);
  const proposal = (
    check: StructureCheck,
    subject: string,
    method: string,
    names: string[] = [],
  ): Proposal => ({
    check,
    source: `${subject}(${JSON.stringify(name)}).${method}(${names.map((each) => JSON.stringify(each)).join(", ")})`,
  });
  if (kind === "function") return [proposal(theFunction(name).isExported(), "theFunction", "isExported")];
  if (kind === "type") return [proposal(theType(name).isExported(), "theType", "isExported")];
  if (kind === "interface" && members.length > 0)
    return [proposal(theInterface(name).hasAtLeast(...members), "theInterface", "hasAtLeast", members)];
  if (kind !== "class" || !ts.isClassLike(declaration)) return [];

  const own = members.filter((member) => declaration.getText().includes(member));
  const inherited = (declaration.heritageClauses ?? []).map(({ token, types }) => {
    const bases = types.map(({ expression }) => expression.getText());
    const method = token === ts.SyntaxKind.ExtendsKeyword ? "extends" : "implements";
    return bases.every(isPlainName)
      ? [proposal(theClass(name)[method](...bases), "theClass", method, bases)]
      : [];
  });
  return [
    ...(own.length > 0 ? [proposal(theClass(name).has(...own), "theClass", "has", own)] : []),
    ...inherited.flat(),
  ];
}

function isRequiredAndPublic(member: ts.Symbol): boolean {
  const isKeptIn = modifiersOf(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !isKeptIn && !(member.flags & ts.SymbolFlags.Optional) && isPlainName(member.name);
}

function isPlainName(name: string): boolean {
  return /^[\p{L}$][\p{L}\p{N}_$]*$/u.test(name);
}
