import { causes, type Failure } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import { REFUSAL, type TestError } from "../../model/runner-protocol.js";
import * as say from "../../wording/behaviour.js";
import { explainAssertion } from "./explain-assertion.js";

type Rule = [pattern: RegExp, sentence: string | ((name: string) => string)];

const BROWSER_GLOBALS =
  "window|document|alert|prompt|confirm|localStorage|sessionStorage|navigator|location|XMLHttpRequest|HTML\\w*Element";

/** Node's words for what the student's code did, and ours. The first that fits is taken. */
const IN_THE_ANSWER: readonly Rule[] = [
  [new RegExp(`^ReferenceError: (${BROWSER_GLOBALS}) is not defined`), say.browserOnly],
  [/^ReferenceError: (Console|System) is not defined/, say.otherLanguage],
  [/^ReferenceError: ((?:Async)?DisposableStack) is not defined/, say.tooNew],
  [/^TypeError: (SuppressedError) is not a constructor/, say.tooNew],
  [/^ReferenceError: (\S+) is not defined/, say.notDefined],
  [/^ReferenceError: Cannot access '(.+)' before initialization/, say.usedTooEarly],
  [/^ReferenceError: Must call super/, say.SUPER_FIRST],
  [/^TypeError: Class extends value/, say.EXTENDS_NOTHING],
  [/^TypeError: Cannot (?:read|set) properties of (undefined|null)/, say.memberOfNothing],
  [/^TypeError: Cannot set property (\S+) of .* only a getter/, say.onlyAGetter],
  [/^TypeError: Cannot (assign to read only|add|redefine|define|delete) property/, say.FROZEN],
  [/^TypeError: .* is not a function/, say.NOT_A_FUNCTION],
  [/^TypeError: .* is not a constructor/, say.NOT_A_CLASS],
  [/^TypeError: .* is not (async )?iterable/, say.NOT_ITERABLE],
  [/^TypeError: Class constructor (\S+) cannot be invoked without/, say.needsNew],
  [/^RangeError: (Invalid (string|array) length|Array buffer allocation failed)/, say.TOO_BIG],
  [/^SyntaxError: .*JSON/, say.NOT_JSON],
  [/^Error: ENOENT/, say.NO_SUCH_FILE],
  [/^Error: (.*\bnot (yet )?implemented|todo\b)/i, say.NOT_WRITTEN],
];

/** The same for a test that tripped over what the student's code gave it. */
const IN_THE_TEST: readonly Rule[] = [
  [/^TypeError: You must provide a Promise/, say.NOT_A_PROMISE],
  [/^TypeError: .* is not a constructor/, say.EXPORT_NOT_A_CLASS],
  [/^TypeError: Class constructor (\S+) cannot be invoked without/, say.exportIsAClass],
  [/^TypeError: .* is not (async )?iterable/, say.RESULT_NOT_ITERABLE],
  [/^TypeError: Object not disposable|^TypeError: Symbol\.\w*ispose/, say.NOT_DISPOSABLE],
  [/^Error: ENOENT/, say.FILE_NOT_WRITTEN],
];

export function isStackOverflow({ name, message }: TestError): boolean {
  return name === "RangeError" && message.startsWith("Maximum call stack");
}

/** `thrownAt` is the student's line on the error's stack, if there is one. */
export function explainError(error: TestError, thrownAt: Location | undefined, hasPrinted: boolean): Failure {
  const { name, message } = error;
  const cause = thrownAt && causes.at(thrownAt);
  if (name === REFUSAL) return { message: say.refused(message), cause };
  // This one carries the stack of the rejection, which is the student's.
  const isAboutPromise = /^(.+: )?promise (resolved|rejected) "/.test(message);
  if (isAboutPromise || (!thrownAt && (name === "AssertionError" || error.expected !== undefined))) {
    return explainAssertion(error, hasPrinted);
  }

  const detail = name ? `${name}: ${message}` : message;
  if (isStackOverflow(error)) return { message: say.STACK_OVERFLOW, cause };
  if (thrownAt) return { message: firstFit(IN_THE_ANSWER, detail) ?? say.CODE_THREW, detail, cause };
  if (!name) return { message: say.THREW_NO_ERROR, detail };

  const known = firstFit(IN_THE_TEST, detail);
  if (known) return { message: known, detail };
  const [, member] = /\.(\w+) is not a function/.exec(message) ?? [];
  if (member) return { message: say.missingMethod(member), detail, cause: causes.member(member) };
  if (/properties of undefined|received "undefined"|\(undefined and /.test(message)) {
    return { message: hasPrinted ? say.PRINTED_NOT_RETURNED : say.GAVE_UNDEFINED, detail };
  }
  // A custom error can come with no stack at all.
  return { message: error.frames.length === 0 ? say.CODE_THREW : say.TEST_COULD_NOT_GO_ON, detail };
}

function firstFit(rules: readonly Rule[], words: string): string | undefined {
  for (const [pattern, sentence] of rules) {
    const match = pattern.exec(words);
    if (match) return typeof sentence === "string" ? sentence : sentence(match[1] ?? "");
  }
  return undefined;
}
