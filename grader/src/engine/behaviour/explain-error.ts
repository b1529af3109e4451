import { causes, type Failure } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import { NO_SNAPSHOT, REFUSAL, type TestError } from "../../model/runner-protocol.js";
import * as say from "../../wording/behaviour.js";
import * as doubts from "../../wording/behaviour-doubts.js";
import * as other from "../../wording/frameworks.js";
import { isStackOverflow, linesOf, textAt } from "./evidence.js";
import { explainAssertion } from "./explain-assertion.js";
import type { Compiled } from "./transpile.js";

type Rule = [pattern: RegExp, sentence: string | ((name: string) => string)];

const BROWSER_GLOBALS =
  "window|document|alert|prompt|confirm|localStorage|sessionStorage|navigator|location|XMLHttpRequest|HTML\\w*Element";

/** Node's words for what the student's code did, and ours. The first that fits is taken. */
const IN_THE_ANSWER: readonly Rule[] = [
  [new RegExp(`^ReferenceError: (${BROWSER_GLOBALS}) is not defined`), say.browserOnly],
  [/^ReferenceError: (Console|System) is not defined/, say.otherLanguage],
  [/^ReferenceError: (\S+) is not defined/, say.notDefined],
  [/^ReferenceError: Cannot access '(.+)' before initialization/, say.usedTooEarly],
  [/^ReferenceError: Must call super/, say.SUPER_FIRST],
  [/^TypeError: Assignment to constant variable/, say.ASSIGNS_TO_CONST],
  [/^TypeError: Cannot set property (\S+) of \[object Module\]/, say.assignsToImport],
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
  [/^TypeError: ([\w$]+) is not a function/, other.notExportedToRequire],
  [/^ReferenceError: (\S+) is not defined/, other.notAGlobal],
  [/^TypeError: Cannot (read|set) properties of null/, other.GAVE_NULL],
];

/** The words of Node's assert, sinon and Testing Library. explain-assertion.ts has those of vitest and chai. */
const OF_OTHER_LIBRARIES: readonly Rule[] = [
  [/^AssertionError: Missing expected exception/, say.DID_NOT_THROW],
  [/^AssertionError: Missing expected rejection/, say.DID_NOT_REJECT],
  [/^AssertionError: Got unwanted exception/, say.SHOULD_NOT_THROW],
  [/^AssertionError: Got unwanted rejection/, say.REJECTED],
  [/^AssertionError: The error is expected to be an instance of/, say.WRONG_ERROR_CLASS],
  [/^AssertionError: expected null (not to be|to not be|to not equal|to exist)/, other.GAVE_NULL],
  [/^Assert(ion)?Error: expected .*(never called|called 0 times)/, say.NOT_CALLED],
  [/^AssertError: /, other.WRONG_CALLS],
  [/^TestingLibraryElementError: Found multiple/, other.TOO_MANY_ON_THE_PAGE],
  [/^(TestingLibraryElement)?Error: Unable to find (an?|role)\b/, other.NOT_ON_THE_PAGE],
];

/** The engine's words for code that TypeScript can read and JavaScript cannot. */
const IN_THE_SYNTAX: readonly Rule[] = [
  [/^Identifier '(.+)' has already been declared/, say.declaredTwice],
  [/^Duplicate parameter name/, say.PARAMETER_TWICE],
  [/^A class may only have one constructor/, say.TWO_CONSTRUCTORS],
  [/^Private field '(.+)' must be declared/, say.undeclaredField],
  [/^Missing initializer in const/, say.CONST_WITHOUT_VALUE],
];

const BUILT_INS =
  "Array|BigInt|Boolean|Date|Error|Function|JSON|Map|Number|Object|Promise|RegExp|Set|String|Symbol";
const CHANGED_BUILT_IN = new RegExp(
  `\\b((?:${BUILT_INS})(?:\\.prototype\\b|(?=\\.\\w+ *(?:\\?\\?|\\|\\|)?=[^=]| as any)))`,
);

export interface Circumstances {
  /** The student's line on the error's stack, if there is one, and its text. */
  thrownAt: Location | undefined;
  source: string | undefined;
  /** What the code threw under an assertion about throwing. */
  thrown?: TestError | undefined;
  /** The exports that the test read. */
  used?: readonly string[];
  hasPrinted?: boolean;
}

export function explainError(error: TestError, circumstances: Circumstances): Failure {
  const { thrownAt, source = "", thrown, used = [], hasPrinted = false } = circumstances;
  const { name, message } = error;
  const cause = thrownAt && causes.at(thrownAt);
  if (name === REFUSAL) return { message: say.refused(message), cause };
  if (name === NO_SNAPSHOT)
    return {
      message: say.NO_SNAPSHOT,
      notice: { message: doubts.SNAPSHOT_MISSING, doubt: doubts.COURSE_TESTS },
    };
  // This one carries the stack of the rejection, which is the student's.
  const isAboutPromise = /^(.+: )?promise (resolved|rejected) "/.test(message);
  const isAssertion = name === "AssertionError" || error.expected !== undefined;
  // An assertion in a callback has the student's code further down its stack.
  const isTheTests = !thrownAt || error.frames[0]?.file !== thrownAt.file;
  const ofLibrary = isTheTests && firstFit(OF_OTHER_LIBRARIES, `${name}: ${message}`);
  if (ofLibrary) return { message: ofLibrary, detail: message };
  if (isAboutPromise || (isAssertion && isTheTests)) return explainAssertion(error, hasPrinted, thrown);

  const detail = name ? `${name}: ${message}` : message;
  if (isStackOverflow(error)) return { message: say.STACK_OVERFLOW, cause };
  if (thrownAt) return { message: aboutThrow(detail, source), detail, cause };
  if (!name) return { message: say.THREW_NO_ERROR, detail };

  const known = firstFit(IN_THE_TEST, detail);
  if (known) return { message: known, detail };
  const [, member] = /\.(\w+) is not a function/.exec(message) ?? [];
  if (member) {
    const mayFollowFrom = used.map((owner) => causes.memberOf(owner, member));
    return { message: say.missingMethod(member), detail, cause: causes.member(member), mayFollowFrom };
  }
  if (/properties of undefined|received "undefined"|\(undefined and /.test(message)) {
    return { message: hasPrinted ? say.PRINTED_NOT_RETURNED : say.GAVE_UNDEFINED, detail };
  }
  // A custom error can come with no stack at all.
  return { message: error.frames.length === 0 ? say.CODE_THREW : say.TEST_COULD_NOT_GO_ON, detail };
}

/** `source` is the line that threw. */
function aboutThrow(detail: string, source: string): string {
  if (/^ReferenceError/.test(detail) && /\beval\(/.test(source)) return say.EVAL_SEES_NO_LOCALS;
  const sentence = firstFit(IN_THE_ANSWER, detail) ?? say.CODE_THREW;
  const [, builtIn] = (sentence === say.FROZEN && CHANGED_BUILT_IN.exec(source)) || [];
  return builtIn ? say.changesBuiltIn(builtIn) : sentence;
}

export function explainSyntaxError(error: TestError, modules: ReadonlyMap<string, Compiled>): Failure {
  const location = linesOf(error, modules)[0] ?? { file: error.frames[0]?.file ?? "", line: 1 };
  // The engine takes such an `await` for a name, and complains of whatever follows it.
  const otherwise = /\bawait\b/.test(textAt(location, modules) ?? "")
    ? say.AWAIT_NEEDS_ASYNC
    : say.NOT_JAVASCRIPT;
  const message = firstFit(IN_THE_SYNTAX, error.message) ?? otherwise;
  return {
    heading: say.CANNOT_RUN,
    message,
    detail: error.message,
    location,
    cause: causes.unreadable(location.file),
  };
}

function firstFit(rules: readonly Rule[], words: string): string | undefined {
  for (const [pattern, sentence] of rules) {
    const match = pattern.exec(words);
    if (match) return typeof sentence === "string" ? sentence : sentence(match[1] ?? "");
  }
  return undefined;
}
