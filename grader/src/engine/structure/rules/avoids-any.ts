import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import * as say from "../../../wording/structure.js";
import { descendants, isBuiltIn, locationOf } from "../../compiler/source-files.js";
import type { Answer } from "../answer.js";
import { publicAnys } from "./public-anys.js";
import { writtenAnyOf } from "./written-any.js";

const LOOSE_TYPES = ["Function", "String", "Number"];
/** Only one is shown, and another is needed only where a check has shown that one already. */
const MOST_WEIGHED = 20;

export function avoidsAny(answer: Answer): Failure | undefined {
  const anys = publicAnys(answer)
    .slice(0, MOST_WEIGHED)
    .map((declaration) => explainAny(declaration, answer));
  const [first, ...otherFailures] = [...anys, ...looseTypes(answer)];
  return first && { ...first, alsoCovers: [causes.any], otherFailures };
}

export function isLoose(symbol: ts.Symbol | undefined): symbol is ts.Symbol {
  return (
    symbol !== undefined && LOOSE_TYPES.includes(symbol.name) && Boolean(symbol.declarations?.some(isBuiltIn))
  );
}

/** If so, other checks leave these faults to that one. */
export function checksForAny({ exercise }: Answer): boolean {
  return exercise.checks.some(({ wholeCodeRule }) => wholeCodeRule === "avoidsAny");
}

function explainAny(declaration: ts.Declaration, answer: Answer): Failure {
  const written = writtenAnyOf(declaration, answer);
  const holder = ts.findAncestor(written ?? declaration, (node) => nameOf(node) !== undefined);
  return {
    message: say.usesAny((holder && nameOf(holder)) ?? "This"),
    location: locationOf(written ?? declaration),
    cause: causes.anyAt(locationOf(declaration)),
  };
}

function nameOf(node: ts.Node): string | undefined {
  return ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
}

function looseTypes({ files, checker }: Answer): Failure[] {
  return files
    .flatMap((file) => descendants(file, isLooseName))
    .filter((name) => isLoose(checker.getSymbolAtLocation(name)))
    .slice(0, MOST_WEIGHED)
    .map((name) => ({ message: say.looseType(name.text), location: locationOf(name) }));
}

function isLooseName(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node) || !LOOSE_TYPES.includes(node.text)) return false;
  const holder = ts.isQualifiedName(node.parent) ? node.parent.parent : node.parent;
  return (
    ts.isTypeReferenceNode(holder) ||
    (ts.isExpressionWithTypeArguments(holder) && ts.isPartOfTypeNode(holder))
  );
}
