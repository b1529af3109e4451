import { ts } from "ts-morph";
import type { Failure } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import { descendants, locationOf } from "../compiler/source-files.js";
import type { Answer } from "../structure/answer.js";
import { unwrapped } from "../structure/named.js";
import type { TypeGroup } from "./groups.js";
import { ownerOf } from "./source-of-value.js";

/** What one line of a type test is about. */
export interface Subject {
  test: Failure["test"];
  /** The last of the student's declarations that it mentions. */
  location: Location | undefined;
  /** That declaration's name, if it is a member. */
  member: string | undefined;
  /** The class, interface or type that declares that member. */
  owner: string | undefined;
  /** The student's functions, classes and constants that it uses as values, the outermost call first. */
  values: string[];
  /** The first of those is generic or has no written result, so its parameters decide what it gives. */
  isResultInferred: boolean;
  /** Whether this part of the line mentions anything of the student's. */
  mentionsWorkIn(part: ts.Node): boolean;
}

export function subjectOf(statement: ts.Node, group: TypeGroup, answer: Answer): Subject {
  const mentions = mentionsIn(statement, group, answer);
  const mentioned = mentions.flatMap(({ node }) => declarationOf(node, answer) ?? []);
  const member = mentioned.findLast(
    (node) =>
      ts.isTypeElement(node) ||
      ts.isClassElement(node) ||
      ts.isParameterPropertyDeclaration(node, node.parent),
  );
  const imported = answer.exports.get(group.uses[0]?.name ?? "")?.declarations?.[0];
  const values = mentions.flatMap(({ node }) =>
    ts.isPartOfTypeNode(node) ? [] : (valueNamedBy(node, answer) ?? []),
  );
  const declaration = member ?? values[0] ?? mentioned.at(-1) ?? imported;
  return {
    test: { code: oneLine(statement), location: { file: group.path, line: locationOf(statement).line } },
    location: declaration && locationOf(declaration),
    member: member && ts.getNameOfDeclaration(member)?.getText(),
    owner: member && ownerOf(member),
    values: values.flatMap((each) => ts.getNameOfDeclaration(each)?.getText() ?? []),
    isResultInferred: values[0] !== undefined && hasInferredResult(values[0]),
    mentionsWorkIn: (part) =>
      mentions.some(
        ({ node, origin }) => part.pos <= origin.pos && origin.end <= part.end && declarationOf(node, answer),
      ),
  };
}

type Mention = ts.Identifier | ts.StringLiteral;

/** With those behind the test's own constants, as in `declare const level: Parameters<ISink["write"]>[0]`. */
function mentionsIn(
  statement: ts.Node,
  group: TypeGroup,
  { checker }: Answer,
): { node: Mention; origin: Mention }[] {
  const isMention = (node: ts.Node): node is Mention =>
    ts.isIdentifier(node) || (ts.isStringLiteral(node) && ts.isIndexedAccessTypeNode(node.parent.parent));
  return descendants(statement, isMention).flatMap((node) => {
    const constant = checker.getSymbolAtLocation(node)?.valueDeclaration;
    const isTests = constant?.getSourceFile() === group.file && ts.isVariableDeclaration(constant);
    const behind = isTests ? descendants(constant, isMention) : [];
    return [...behind, node].map((each) => ({ node: each, origin: node }));
  });
}

function declarationOf(node: Mention, answer: Answer): ts.Declaration | undefined {
  // The keys of an object that the test writes are not what it is about.
  if (ts.isObjectLiteralElement(node.parent)) return undefined;
  const symbol = answer.checker.getSymbolAtLocation(node);
  const candidates = [symbol && answer.resolve(symbol), answer.checker.getTypeAtLocation(node).getSymbol()];
  return candidates.flatMap((each) => each?.declarations ?? []).find((each) => answer.owns(each));
}

function valueNamedBy(node: Mention, answer: Answer): ts.Declaration | undefined {
  const symbol = answer.checker.getSymbolAtLocation(node);
  const declaration = symbol && answer.resolve(symbol).valueDeclaration;
  const isTopLevel =
    declaration &&
    (ts.isFunctionDeclaration(declaration) ||
      ts.isClassLike(declaration) ||
      ts.isVariableDeclaration(declaration));
  return isTopLevel && answer.owns(declaration) ? declaration : undefined;
}

function hasInferredResult(declaration: ts.Declaration): boolean {
  const node = unwrapped(declaration);
  return ts.isFunctionLike(node) && (!node.type || node.typeParameters !== undefined);
}

export function oneLine(node: ts.Node): string {
  return node.getText().replace(/\s*\n\s*/g, " ");
}
