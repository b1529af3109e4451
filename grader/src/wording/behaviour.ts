import { LIMITS, type Pace } from "../model/runner-protocol.js";

// What the code gave

export const WRONG_RESULT = "Your code does not give what the test expects.";
export const GAVE_UNDEFINED =
  "Your code gives undefined where the test expects a value. Look for a missing return, or a property that is never set.";
export const PRINTED_NOT_RETURNED =
  "Your code prints something but gives back undefined. console.log only shows a value: use return to hand it back.";
export const GAVE_NAN =
  "Your code gives NaN (not a number). That comes from a sum with undefined or text in it, or from 0 / 0. Check that every value is set.";
export const GAVE_PROMISE =
  "Your code gives a promise where the test expects a value. Look for a missing await, or an async that is not needed.";
export const GAVE_FUNCTION =
  "Your code gives a function where the test expects a value. Look for a missing () after its name.";
export const GAVE_TEXT =
  "Your code gives the right value, but as text. Leave out the quotes, and note that toFixed() makes text.";
export const LOOKS_THE_SAME =
  "What your code gives looks right, but it is not the very object, or kind of object, that the test expects.";
export const SAME_VALUE =
  "Your code gives the very value that it must not. If it should be a copy, make a new one.";
export const NO_SUCH_FUNCTION =
  "The test looks for a method or a function that is not there. Write it, or check its spelling.";
export const WRONG_CLASS = "Your code gives an object of another class than the test expects.";
export const OBJECT_IN_TEXT =
  "Your text has [object Object] in it: a whole object went in where one of its properties should.";
export const FUNCTION_IN_TEXT =
  "Your text has a function's code in it, and not its result. Look for a missing () after its name.";
export const PLAIN_QUOTES = "Your text has a placeholder left in it. Those work only between backticks (`).";
export const GAP_IN_TEXT = "Your text has undefined or NaN in it. Check that every value in it is set.";
export const NEARLY_THE_TEXT = "Your text is nearly right. Check its capitals, spaces and punctuation.";
export const NOT_A_PROMISE = "The test expects a promise here. Mark the function async, or return a promise.";
export const RESULT_NOT_ITERABLE =
  "The test loops over what your code gave it, and cannot. It needs an array, or an object with [Symbol.iterator]().";
export const NOT_DISPOSABLE =
  "The test holds your object with `using`, which needs a [Symbol.dispose]() method, or [Symbol.asyncDispose]() with await.";
export const EXPORT_NOT_A_CLASS = "The test uses new on something of yours that is not a class.";
export const FILE_NOT_WRITTEN =
  "The test looks for a file that is not there. Check that your code writes to the path it is given, and has finished by then.";
export const TEST_COULD_NOT_GO_ON =
  "The test could not go on with what your code gave it. Check what you return, and what you let through.";

export const exportIsAClass = (name: string): string =>
  `The test calls ${name} as a function, and yours is a class.`;

export const missingMethod = (name: string): string =>
  `The test calls ${name}(), and your object has no such method. Check its spelling against the README.`;

export const notAValue = (name: string): string =>
  `${name} has no value when your code runs. Export a real class, function or constant, not only its type.`;

// Errors that the test wanted, or did not

export const DID_NOT_THROW = "Your code should throw an error here, and it does not.";
export const DID_NOT_REJECT =
  "Your promise should be rejected here, and it is not. Throw an error, or call reject.";
export const REJECTED = "Your promise is rejected here, and it should succeed.";
export const SHOULD_NOT_THROW = "Your code throws an error here, and it should not.";
export const WRONG_ERROR_CLASS =
  "Your code throws here, as it should, but not the kind of error that the task asks for. Check the class after `throw new`.";
export const WRONG_ERROR_MESSAGE =
  "Your code throws here, as it should, but the error has the wrong message.";
export const WRONG_ERROR = "Your code throws here, as it should, but not the error that the test expects.";

// Calls that the test watches

export const NOT_CALLED = "The test watches a function that your code should call, and it is never called.";
export const SHOULD_NOT_CALL = "Your code calls a function that it should leave alone here.";
export const WRONG_CALL_COUNT = "Your code calls the right function, but not the right number of times.";
export const WRONG_ARGUMENTS =
  "Your code calls the right function, but not with the arguments that the test expects.";
export const WRONG_CALL_ORDER = "Your code does not make its calls in the order that the test expects.";

// Errors in the code

export const CODE_THREW = "Your code threw an error that the test did not expect. Look at the line shown.";
export const THREW_NO_ERROR =
  "Your code threw something that is not an Error, and the test did not expect it. To throw, write `throw new Error(…)`.";
export const NOT_WRITTEN = "This part is not written yet. Replace the line that throws with your own code.";
export const STACK_OVERFLOW =
  "A function calls itself without end. Give it a case that stops, and check that no getter or setter uses its own name.";
export const SUPER_FIRST = "A class that extends another must call super(…) first in its constructor.";
export const EXTENDS_NOTHING =
  "This class extends something that does not exist yet. A base class must come first, and an interface takes `implements`.";
export const FROZEN =
  "Your code changes something that is frozen. Built-ins such as Array and JSON, Node's modules and some values from the tests cannot be changed: work on your own copy.";
export const NOT_A_FUNCTION =
  "Your code calls something that is not a function. Check its spelling, and that this object has it.";
export const NOT_A_CLASS =
  "Your code uses new on something that is not a class, or on a class that is declared further down.";
export const NOT_ITERABLE =
  "Your code loops over, or spreads, something that is not a list. Check that it is set.";
export const TOO_BIG =
  "Your code makes a string or an array of an impossible size. Look for a loop that keeps adding to it.";
export const NOT_JSON = "Your code parses text that is not JSON. An empty file is not JSON either.";
export const NO_SUCH_FILE =
  "Your code uses a file or folder that does not exist. Check for it, or create it, first.";

export const browserOnly = (name: string): string =>
  `${name} exists only in a browser, and your code runs in Node. Take it out: the task does not need it.`;

export const otherLanguage = (name: string): string =>
  `${name} belongs to another language. To print in TypeScript, write console.log(…).`;

export const ASSIGNS_TO_CONST =
  "Your code assigns to a const, which cannot be changed. If it has to change, declare it with let.";
export const EVAL_SEES_NO_LOCALS =
  "Your code uses eval on a variable of its own. While it is checked, eval sees only globals. Do without it.";

export const assignsToImport = (name: string): string =>
  `Your code assigns to ${name}, which is imported. Only the file that declares it can change it.`;

export const changesBuiltIn = (name: string): string =>
  `Your code changes ${name}. Built-ins are frozen while it is checked. Write a function or a class of your own instead.`;

export const notDefined = (name: string): string =>
  `Nothing called ${name} exists when this line runs. Check its spelling. A member needs \`this.\` before it, and an interface is not a value.`;

export const usedTooEarly = (name: string): string =>
  `${name} is used before the line that declares it. Move the declaration up.`;

export const memberOfNothing = (nothing: string): string =>
  `Your code uses a property of something that is ${nothing}. Check that what comes before the dot has been set.`;

export const onlyAGetter = (name: string): string =>
  `Your code assigns to ${name}, which has a getter and no setter.`;

export const needsNew = (name: string): string => `${name} is a class, so it needs new before it.`;

export const refused = (what: string): string =>
  `Your code ${what}. That is not available while it is checked, and the task does not need it.`;

// Code that TypeScript can read and JavaScript cannot

export const CANNOT_RUN = "Your code cannot run";
export const NOT_JAVASCRIPT = "JavaScript does not allow what is written here, so none of this file can run.";
export const AWAIT_NEEDS_ASYNC =
  "await works only inside an async function. Put async before the function that holds this line.";
export const PARAMETER_TWICE = "Two parameters here have the same name. Give each its own.";
export const TWO_CONSTRUCTORS = "A class can have only one constructor. Join the two, or remove one.";
export const CONST_WITHOUT_VALUE = "A const needs its value at once. Give it one, or declare it with let.";

export const declaredTwice = (name: string): string =>
  `${name} is declared twice. Remove one of them or give it another name. To change its value, leave out let or const.`;

export const undeclaredField = (name: string): string =>
  `${name} is used, and the class does not declare it. Check its spelling, or add it at the top of the class.`;

// Code that does not end

export const OUT_OF_TIME: Readonly<Record<Pace | "unknown", string>> = {
  endless:
    "Your code was still running when its time was up, in a loop that gets no nearer to its end. Make sure that each turn changes what the loop's condition looks at, in the right direction.",
  slow: "Your code is too slow for this test. It was getting on with its work, but needs more time than it is allowed. Look for a way that takes fewer steps.",
  unknown:
    "Your code was still running when its time was up. Look for a loop, a recursion or a regular expression that never ends, or that does far more work than it needs to.",
};

export const neverSettles = (waitMs: number): string =>
  `Your code waits for something that never happens, or for longer than the ${duration(waitMs)} that it is allowed. Make sure that every promise resolves or rejects.`;

export const duration = (ms: number): string => (ms < 2000 ? `${ms} ms` : `${ms / 1000} seconds`);

export const STOPPED = {
  memory: "Your code used too much memory. Look for a loop that keeps adding to an array or a string.",
  disk: `Your code wrote more than ${LIMITS.diskMb} MB or ${LIMITS.files} files. Look for a loop that keeps writing.`,
  crash: "Your code brought the test runner down. Look for something that grows without end.",
};

// Tests that give no verdict

export const cannotSpyOn = (what: string): string =>
  `It spies on ${what}, and built-in prototypes are frozen while tests run. Spy on one object instead, or pass the answer a fake.`;

export const NO_TESTS_MADE =
  "No test ran for this check. Its tests are made from what your code exports, so compare your exports with the README.";
export const ALL_TESTS_SKIPPED =
  "Every test of this check skipped itself, so nothing shows that your code does this yet.";
export const NO_SNAPSHOT =
  "The test compares your result with a stored snapshot, and the course has none. That is not your fault: tell your teacher.";
export const DID_NOT_FINISH = "The test did not run to its end.";
export const OUTPUT_CUT = "(the rest is left out)";
export const STRAY_ERROR =
  "An error came from a timer or a promise that nothing was waiting for. Await it, or catch the error.";
export const STRAY_RUNAWAY = "A timer that nothing was waiting for ran without end, and was stopped.";

export const whileLoading = (problem: string, hasOtherParts: boolean): string =>
  `${hasOtherParts ? "This test could not" : "No test could"} run, because your file stopped while it was being loaded. ${problem}`;
export const setOffAt = (file: string, line: number): string =>
  `It was set off by line ${line} of ${file}, which runs on loading. If that line only tries your code out, mend or remove it.`;

export const STOPS_WHILE_LOADING = "Your code stops while it loads";
export const STRAY_OF_LOADING = "Your code throws an error that nothing catches";

export const unawaited = (problem: string): string =>
  `${problem} It happened in a promise or a timer that nothing was waiting for. Await or return the promise, or catch the error.`;

export const unawaitedOnLoading = (problem: string): string =>
  `${unawaited(problem)} Loading your file set it off. If that code only tries your work out, mend or remove it.`;
