import { ts } from "ts-morph";
import type { Failure } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import { descendants, locationOf } from "../compiler/source-files.js";
import type { Answer } from "../structure/answer.js";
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
  /** The first of the student's functions, classes and constants that it mentions. */
  callee: string | undefined;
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
  const callee = mentioned.find(
    (node) => ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isVariableDeclaration(node),
  );
  const declaration = member ?? callee ?? mentioned.at(-1) ?? imported;
  return {
    test: { code: oneLine(statement), location: { file: group.path, line: locationOf(statement).line } },
    location: declaration && locationOf(declaration),
    member: member && ts.getNameOfDeclaration(member)?.getText(),
    owner: member && ownerOf(member),
    callee: callee && ts.getNameOfDeclaration(callee)?.getText(),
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

export function oneLine(node: ts.Node): string {
  return node.getText().replace(/\s*\n\s*/g, " ");
}
