import { type Frame, LIMITS, REFUSAL, SOURCE_PREFIX, type TestError } from "../model/runner-protocol.js";
import { shortened } from "../wording/phrases.js";
import { withoutAddedNames } from "./added-names.js";
import { leftover } from "./clock.js";
import { platform } from "./platform.js";
import { step } from "./step.js";

const FRAME = new RegExp(`${SOURCE_PREFIX}([^\\s]+?):(\\d+):(\\d+)`, "g");

/** Thrown at student code that reaches for something it cannot have. `what` completes "Your code …". */
export function refusal(what: string): Error {
  const error = Object.assign(new Error(what), { name: REFUSAL });
  if (!leftover()) step.refused ??= describeError(error);
  return error;
}

/** `offered`, except that reading a member that only `real` has is refused by name. */
export function refusingTheRest<T extends object>(
  offered: T,
  real: () => object,
  describe: (member: string) => string,
): T {
  return new Proxy(offered, {
    get(target, member) {
      if (member in target || typeof member !== "string" || !(member in real()))
        return Reflect.get(target, member);
      throw refusal(`uses ${describe(member)}`);
    },
  });
}

/** Anything can be thrown, and reading it can throw again. */
export function describeError(thrown: unknown): TestError {
  try {
    const { name, message, stack, diff, expected, actual, code } = Object(thrown);
    const isOfCustomMatcher = "__vitest_error_context__" in Object(thrown);
    const cut = (text: unknown): string => withoutAddedNames(shortened(String(text), LIMITS.valueCharacters));
    const ownName = typeof name === "string" ? cut(name) : "";
    return {
      name: isOfCustomMatcher ? "AssertionError" : ownName,
      message: cut(typeof message === "string" ? message : platform.show(thrown)),
      ...(diff !== undefined && { expected: cut(expected), received: cut(actual) }),
      ...(typeof code === "string" && { code: cut(code) }),
      frames: framesOf(typeof stack === "string" ? stack : ""),
    };
  } catch {
    return { name: "", message: "", frames: [] };
  }
}

function framesOf(stack: string): Frame[] {
  return [...stack.matchAll(FRAME)].slice(0, Error.stackTraceLimit).map(([, file = "", line, column]) => ({
    file: decodeURI(file),
    line: Number(line),
    column: Number(column),
  }));
}
