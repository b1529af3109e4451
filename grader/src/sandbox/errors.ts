import { inspect } from "node:util";
import { shortened } from "../wording/phrases.js";
import { type Frame, LIMITS, SOURCE_PREFIX, type TestError } from "./protocol.js";

const FRAME = new RegExp(`${SOURCE_PREFIX}([^\\s]+?):(\\d+):(\\d+)`, "g");

export const REFUSAL = "Refused";

/** Thrown at student code that reaches for something it cannot have. `what` completes "Your code …". */
export function refusal(what: string): Error {
  return Object.assign(new Error(what), { name: REFUSAL });
}

/** Anything can be thrown, and reading it can throw again. */
export function describeError(thrown: unknown): TestError {
  try {
    const { name, message, stack, diff, expected, actual } = Object(thrown);
    const cut = (text: unknown): string => shortened(String(text), LIMITS.valueCharacters);
    return {
      name: typeof name === "string" ? cut(name) : "",
      message: cut(typeof message === "string" ? message : inspect(thrown)),
      ...(diff !== undefined && { expected: cut(expected), received: cut(actual) }),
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
