import { RubricSlip } from "../../engine/rubric/rubric-slip.js";
import * as typegrade from "../../index.js";
import { messageOf } from "../../model/errors.js";
import * as say from "../../wording/course.js";

const NOT_FOR_RUBRICS = ["constructor", "check", "signatureCheck", "inherits", "changed"];

/** What a rubric threw while it loaded, with the fix. */
export function explainThrown(error: unknown): string {
  const message = messageOf(error);
  if (error instanceof RubricSlip) return message;
  if (error instanceof SyntaxError) return say.syntaxError(message);

  const [, name] = /^(\S+) is not defined$/.exec(message) ?? [];
  if (name) return name in typegrade ? say.notImported(name, "typegrade") : say.notDeclared(name);
  const [, method] = /\(\.\.\.\)\.(\w+) is not a function$/.exec(message) ?? [];
  return method ? say.noSuchMethod(method, vocabulary()) : say.threwWhileLoading(message);
}

/** The methods of every subject and check. */
function vocabulary(): string[] {
  const { theClass, theCode, theFunction, theInterface } = typegrade;
  const samples = [theClass(""), theFunction(""), theInterface(""), theCode(), theCode().compiles()];
  const methodsOf = (value: object): string[] => {
    const prototype = Object.getPrototypeOf(value);
    return prototype === Object.prototype
      ? []
      : [...Object.getOwnPropertyNames(prototype), ...methodsOf(prototype)];
  };
  return samples.flatMap(methodsOf).filter((name) => !NOT_FOR_RUBRICS.includes(name));
}
