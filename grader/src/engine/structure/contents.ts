import { ts } from "ts-morph";
import { isBuiltIn } from "../compiler/source-files.js";
import { includesType } from "./ancestry.js";

const COLLECTION = /^(Iterable|(Readonly)?Set)$/;
const PROMISE = /^Promise(Like)?$/;
const MOST_LAYERS = 2;

/** One of the things that a parameter or a result can hold. */
export interface Content {
  type: ts.Type;
  /** It came in an array, a set or an iterable. */
  isInList: boolean;
}

/** What is left when `| undefined`, `| null`, type parameters, lists and promises are seen through. */
export function contentsOf(outer: ts.Type, contract: ts.Type, checker: ts.TypeChecker): Content[] {
  function open(type: ts.Type, isInList: boolean, layers: number): Content[] {
    if (type.flags & ts.TypeFlags.Any || includesType([type], contract)) return [{ type, isInList }];
    const constraint = checker.getBaseConstraintOfType(type) ?? type;
    const solid = constraint.getNonNullableType();
    // That drops `void` too, which does not mean "there may be none".
    const voids = (constraint.isUnion() ? constraint.types : [constraint])
      .filter(({ flags }) => flags & ts.TypeFlags.Void)
      .map((each) => ({ type: each, isInList }));
    return [...openSolid(solid, isInList, layers), ...voids];
  }

  function openSolid(type: ts.Type, isInList: boolean, layers: number): Content[] {
    if (type.flags & ts.TypeFlags.Never) return [];
    if (includesType([type], contract) || layers > MOST_LAYERS) return [{ type, isInList }];
    if (type.isUnion()) return type.types.flatMap((each) => open(each, isInList, layers));
    const promised = argumentOf(type, PROMISE, checker);
    if (promised) return open(promised, isInList, layers + 1);
    const item = argumentOf(type, COLLECTION, checker) ?? type.getNumberIndexType();
    return item ? open(item, true, layers + 1) : [{ type, isInList }];
  }

  return open(outer, false, 0);
}

function argumentOf(type: ts.Type, builtIn: RegExp, checker: ts.TypeChecker): ts.Type | undefined {
  const symbol = type.getSymbol();
  const isOne = symbol && builtIn.test(symbol.name) && symbol.declarations?.some(isBuiltIn);
  return isOne ? checker.getTypeArguments(type as ts.TypeReference)[0] : undefined;
}
