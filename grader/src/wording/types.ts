import { shortened } from "./phrases.js";

export const SHOULD_BE_REFUSED =
  "TypeScript should refuse what this line tries, and your types allow it. Compare them with the README: one of them lets too much through.";

export const shouldBeReadonly = (member: string): string =>
  `Other code can assign to ${member}, and it should only be able to read it. Put readonly in front of its name.`;

export const hasSetter = (member: string): string =>
  `Other code can assign to ${member} through its setter, and it should only be able to read it. Remove the setter.`;

export const acceptsTooMuch = (name: string): string =>
  `${name} should refuse the arguments on this line, and it accepts them. Give each parameter the type that the README names.`;

export const mayBeUndefined = (expression: string): string =>
  `${expression} may have nothing to give, and its type does not say so. Add | undefined to the type.`;

export const SHOULD_COMPILE =
  "This line should be allowed, and your types refuse it. Compare your parameters and members with the README.";

export const refusesReadonlyArray = (name: string): string =>
  `${name} does not accept a readonly array, since its parameter's type would let it change the array. Put readonly in front of that type.`;

export const wrongArgumentCount = (name: string): string =>
  `${name} does not take the number of arguments that this line passes. Compare its parameters with the README.`;

export const refusesArgument = (name: string): string =>
  `${name} should accept the arguments on this line, and it refuses one. Compare its parameters' types, and their order, with the README.`;

export const memberIn = (member: string, owner: string): string => `${member} in ${owner}`;

export const resultOf = (name: string): string => `The result of ${name}`;

export const notAMethod = (description: string, member: string): string =>
  `${description} should be a method, called with ( ), and yours is a property. Declare it as ${member}(…).`;

export const cannotBeRead = (description: string, type: string, key: string): string =>
  `${description} has the type ${shortened(type, 120)}, so this line cannot read ${key} from it. Give it the type that the README describes${description.startsWith(resultOf("")) ? ", as its return type" : ""}.`;

export const passedMisfit = (name: string, contract: string): string =>
  `This line uses ${name} as ${contract}, and ${name} does not fit ${contract}. Compare the two, member by member.`;

export const notAProperty = (member: string): string =>
  `${member} should be a property, read without ( ), and yours is a method. Declare it with a colon and a type, or as a getter.`;

export const missingMember = (name: string, owner = "your type"): string =>
  `This line needs a member called ${name}, and ${owner} has none. Compare your members with the README.`;

export const memberRequired = (name: string): string =>
  `This line should be allowed without ${name}, and your type requires it. Remove it, or make it optional with ?.`;

export const wrongType = (expression: string): string =>
  `${expression} does not have the type that the task asks for. Compare its declaration with the README.`;

export const doesNotAllow = (name: string, type: string): string =>
  `The type of ${name} should allow any ${type} here, and yours is narrower. Compare its declaration with the README.`;

export const refusesValue = (type: string): string =>
  `${type} should allow the value on this line, and it does not. Compare it with the README.`;

export const allowsValue = (type: string): string =>
  `${type} should not allow the value on this line, and it does. Compare it with the README: what must be required, and which values are possible?`;

export const vacuous = (standIn: string): string =>
  `Your types make this ${standIn}, so TypeScript can check nothing here. Write the real type.`;

export const UNKNOWN_TYPE =
  "A type that this line depends on has a name that TypeScript does not know. Check its spelling, or declare or import it.";

export const onlyByIndex = (member: string): string =>
  `${member} is allowed here only because an index signature allows every name. Declare ${member} itself.`;

export const doesNotNarrow = (guard: string, value: string): string =>
  `After ${guard} says yes, TypeScript should know more about ${value}, and it does not. Give ${guard} a return type of the form: parameter is Type.`;

export const narrowsWrongly = (guard: string, value: string, type: string): string =>
  `${guard} tells TypeScript that ${value} is ${shortened(type, 120)}, which is not what this line needs. Compare the type after its is with the README.`;
