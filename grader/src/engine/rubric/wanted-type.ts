import { ts } from "ts-morph";
import * as say from "../../wording/rubric.js";
import { syntaxErrors } from "../compiler/internals.js";
import { RubricSlip } from "./rubric-slip.js";

/** What a parameter or a result should be. */
export interface WantedType {
  name: string;
  isList: boolean;
}

/** For `takes`, `returns` and `constructorTakes`: an array, a set or an iterable of these, and not a single one. */
export function listOf(name: string): WantedType {
  return { name, isList: true };
}

export function wantedType(wanted: string | WantedType): WantedType {
  return typeof wanted === "object" && wanted?.isList ? wanted : { name: wanted as string, isList: false };
}

/** A type as a rubric spells it. `Money[]` is `Array` with the argument `Money`. */
export interface SpeltType {
  text: string;
  name: string;
  typeArguments: readonly SpeltType[];
}

/** Reads `"IComparable"` or `"IComparable<Money>"`. */
export function speltType(text: string): SpeltType {
  // What is not text at all is refused later, with the check's title.
  if (typeof text !== "string" || !text.includes("<")) return { text, name: text, typeArguments: [] };
  const file = ts.createSourceFile("type.ts", `type T = ${text}`, ts.ScriptTarget.ES2022, true);
  const [alias, more] = file.statements;
  const isOneType = alias && ts.isTypeAliasDeclaration(alias) && !more && syntaxErrors(file).length === 0;
  if (!isOneType) throw new RubricSlip(say.unreadableType(text));

  const read = (node: ts.TypeNode): SpeltType => {
    const spelt = node.getText();
    if (ts.isArrayTypeNode(node))
      return { text: spelt, name: "Array", typeArguments: [read(node.elementType)] };
    if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName))
      return { text: spelt, name: node.typeName.text, typeArguments: (node.typeArguments ?? []).map(read) };
    if (PRIMITIVES.includes(spelt)) return { text: spelt, name: spelt, typeArguments: [] };
    throw new RubricSlip(say.unreadableType(text));
  };
  return read(alias.type);
}

export const PRIMITIVES = ["string", "number", "boolean", "bigint", "symbol", "unknown", "void"];

/** `T`, `K` and the like stand for a type parameter of the student's, whatever that is called. */
export function isTypeParameterName(name: string): boolean {
  return /^[A-Z]$/.test(name);
}

/** The names in it that the task may ask the student for. */
export function namesIn({ name, typeArguments }: SpeltType): string[] {
  const isOwnName = (each: string): boolean => !PRIMITIVES.includes(each) && !isTypeParameterName(each);
  return [name, ...typeArguments.flatMap(namesIn).filter(isOwnName)];
}
