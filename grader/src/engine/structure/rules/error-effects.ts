import { ts } from "ts-morph";
import type { Location } from "../../../model/location.js";
import { locationAt, locationOf, nodeAt } from "../../compiler/source-files.js";
import { textOf } from "../../diagnostics/explain-diagnostic.js";

/**
 * A member that is not there, a method that is not called, sums with what is no number, the wrong
 * count of arguments, a missing `return`, a value that is never set.
 */
const GIVES_WRONG_VALUES = [2339, 2551, 2774, 2362, 2363, 2365, 2367, 2554, 2355, 2366, 2454, 2564];
/** A name that is not there when the line runs, a call of what is no function, a constant that is assigned. */
const CRASHES = [1361, 2304, 2552, 2662, 2663, 2693, 2448, 2449, 2348, 2349, 2351, 2588];

/**
 * Where a test would point if this type error made it fail. Types are dropped before the code runs,
 * so most errors, such as a wrong return type, cannot be why a test fails.
 */
export function placesThatMisbehave(error: ts.DiagnosticWithLocation): Location[] {
  const line = locationAt(error.file, error.start);
  const mayBeMissing = /\b(undefined|null)\b/.test(textOf(error));
  if (!mayBeMissing && !GIVES_WRONG_VALUES.includes(error.code))
    return CRASHES.includes(error.code) ? [line] : [];
  // A test that got a wrong value points at the function that gave it.
  const holder = ts.findAncestor(nodeAt(error.file, error.start), ts.isFunctionLike);
  return holder ? [line, locationOf(holder)] : [line];
}
