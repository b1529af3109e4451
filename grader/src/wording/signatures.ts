import type { Kind as RubricKind } from "../model/course.js";
import { shortened } from "./phrases.js";

type Kind = RubricKind | "value";

const taker = (name: string, kind: Kind): string => (kind === "class" ? `The constructor of ${name}` : name);

export const doesNotTake = (name: string, kind: Kind, contract: string): string =>
  `${taker(name, kind)} should accept any ${contract}. Use ${contract} in the parameter's type.`;

export const takesShapeWithoutName = (name: string, kind: Kind, contract: string): string =>
  `${taker(name, kind)} takes a type with the same members as ${contract}. That works, but the task asks for the name, so that the two cannot drift apart. Write ${contract} in the parameter's type.`;

export const takesOneForList = (name: string, kind: Kind, contract: string): string =>
  `${taker(name, kind)} takes one ${contract}, and it should take a list of them. Write ${contract}[] in the parameter's type.`;

export const returnsShapeWithoutName = (name: string, contract: string): string =>
  `${name} returns a type with the same members as ${contract}. That works, but the task asks for the name, so that the two cannot drift apart. Write ${contract} in its return type.`;

export const returnsOneForList = (name: string, contract: string): string =>
  `${name} can return one ${contract}, and it should always return a list of them. Return an array, and write ${contract}[] in its return type.`;

export const returnsSomethingElseToo = (name: string, contract: string, other: string): string =>
  `${name} may return ${shortened(other, 120)} in place of ${contract}, so its callers cannot rely on the result. Take that out of its return type, and out of what it returns.`;

export const guardNotWritten = (name: string, contract: string): string =>
  `TypeScript works out by itself that ${name} is a type guard, but the task asks you to say so. Write its return type, in the form: parameter is ${contract}.`;

export const guardTooNarrow = (name: string, contract: string, found: string): string =>
  `${name} is a type guard for ${shortened(found, 120)}, which is only one kind of ${contract}. The task asks for ${contract} itself. Its return type should have the form: parameter is ${contract}.`;

export const doesNotReturn = (name: string, contract: string): string =>
  `${name} should promise its callers ${contract}. Use ${contract} in its return type.`;

export const notATypeGuard = (name: string, contract: string): string =>
  `${name} does not tell TypeScript that a true answer means ${contract}. Its return type should have the form: parameter is ${contract}.`;
