import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import type { Notice } from "../../model/notice.js";
import * as say from "../../wording/structure.js";
import { declaredNames, hasModifier } from "../answer/implicit-exports.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { descendants, locationOf, placeOf } from "../compiler/source-files.js";
import type { Outcomes } from "../scoring/outcomes.js";
import { spareFilesWith } from "./spare-files.js";

const NAMESPACE = /\b(namespace|module)\s+[\w$.]+\s*\{/;

/**
 * Under `tsc --outFile`, a file sees the namespaces of the others with no import. Here it does not, and
 * the failures that follow would only speak of an unknown name. This says what is really wrong.
 */
export function explainSharedNamespaces(
  answer: PreparedAnswer,
  outcomes: Outcomes,
): { outcomes: Outcomes; notices: Notice[] } {
  const uses = [...outcomes.values()].some(Boolean) ? usesAcrossFiles(answer) : [];
  const [first] = uses;
  if (!first) return { outcomes, notices: [] };

  const explain = (failure: Failure | undefined): Failure | undefined => {
    const line = failure?.location && causes.at(failure.location);
    const use = uses.find(({ location }) => location && causes.at(location) === line);
    return use
      ? { ...use, cause: "shared namespace", alsoCovers: [causes.typeError], isMisnamed: true }
      : failure;
  };
  return {
    outcomes: new Map([...outcomes].map(([check, failure]) => [check, explain(failure)])),
    notices: [{ ...first, doubt: say.NAMESPACE_DOUBT }],
  };
}

function usesAcrossFiles(answer: PreparedAnswer): Notice[] {
  const reached = [...answer.files.values()];
  const holders = [
    ...reached.filter(({ text }) => NAMESPACE.test(text)),
    ...spareFilesWith(answer, (text) => NAMESPACE.test(text)),
  ];
  return holders.flatMap((holder) =>
    unexportedNamespaces(holder).flatMap((namespace) => {
      const message = say.namespaceAcrossFiles(namespace.name.text, placeOf(holder)?.path ?? "");
      return reached
        .filter((file) => file !== holder)
        .flatMap((file) => usesOf(namespace, file))
        .map((node) => ({ message, location: locationOf(node) }));
    }),
  );
}

function unexportedNamespaces(file: ts.SourceFile): ts.ModuleDeclaration[] {
  return file.statements
    .filter(ts.isModuleDeclaration)
    .filter((each) => !hasModifier(each, "ExportKeyword") && !hasModifier(each, "DeclareKeyword"));
}

/** Where the file speaks of the namespace or reopens it, and imports nothing of that name. */
function usesOf(namespace: ts.ModuleDeclaration, file: ts.SourceFile): ts.Node[] {
  const name = namespace.name.text;
  const identifiers = descendants(file, ts.isIdentifier);
  const declaredHere = identifiers.filter(isBeingDeclared).map(({ text }) => text);
  const speaksOfIt = identifiers.some(({ text }) => text === name);
  if (!speaksOfIt || declaredHere.includes(name)) return [];

  const members = namespace.body && ts.isModuleBlock(namespace.body) ? namespace.body.statements : [];
  const fromThere = members.flatMap(declaredNames).filter((member) => !declaredHere.includes(member));
  const isReopened = unexportedNamespaces(file).some((each) => each.name.text === name);
  return identifiers.filter(({ text }) => fromThere.includes(text) || (text === name && !isReopened));
}

/** Reopening a namespace, reading a member and exporting a name bring nothing new into a file. */
function isBeingDeclared(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isModuleDeclaration(parent) || ts.isPropertyAccessExpression(parent) || ts.isExportSpecifier(parent))
    return false;
  return (parent as ts.NamedDeclaration).name === identifier;
}
