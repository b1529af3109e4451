import type { Failure } from "../../model/failure.js";
import type { TestError } from "../../model/runner-protocol.js";
import * as say from "../../wording/behaviour.js";

// A message may be shown for a hidden test, so the values stay out of it.

/** vitest's words, and ours. The first that fits is taken. */
const SENTENCES: readonly [RegExp, string][] = [
  [/^promise resolved .* instead of rejecting/s, say.DID_NOT_REJECT],
  [/^promise rejected .* instead of resolving/s, say.REJECTED],
  [/^expected .* to not throw/s, say.SHOULD_NOT_THROW],
  [/^expected .* to throw error (including|matching) .* but got /s, say.WRONG_ERROR_MESSAGE],
  [/^expected (a thrown (error|value)|error to match)/, say.WRONG_ERROR],
  [/^expected "[^"]*" to (not be called at all|not be called once)/, say.SHOULD_NOT_CALL],
  [/^expected "[^"]*" to be called (at least once|.* but got 0 times)|Number of calls: 0\b/s, say.NOT_CALLED],
  [/^expected "[^"]*" to be called (once|\d+ times), but got/, say.WRONG_CALL_COUNT],
  [/^expected (\w+ )?"[^"]*" (call to have been|to be) called (once )?with/, say.WRONG_ARGUMENTS],
  [/^expected "[^"]*" to have been called (before|after)/, say.WRONG_CALL_ORDER],
  [/^expected undefined to be (an instance of Function|type of 'function'|a function)/, say.NO_SUCH_FUNCTION],
  [/^expected 'undefined' to (be|(deeply )?equal) 'function'/, say.NO_SUCH_FUNCTION],
  [/^expected (?!undefined ).* to be an instance of /s, say.WRONG_CLASS],
  [/^expected .* not to be .* Object\.is equality$/s, say.SAME_VALUE],
];

/** `hasPrinted` is whether the student's code printed anything during the test, and `thrown` is what it threw. */
export function explainAssertion(
  { message, expected, received }: TestError,
  hasPrinted: boolean,
  thrown?: TestError,
): Failure {
  // `expect(value, "why")` puts the author's words in front of vitest's.
  const [, why, words = message] =
    /^(?:(?!expected |promise )(.+?): )?((?:expected|promise) .*)$/s.exec(message) ?? [];
  const sentence = (text: string): string => (why ? `${text} (${why})` : text);
  const detail = words.split("\n")[0];

  if (/^expected .*to throw an error(,| *$)/s.test(words)) return { message: sentence(say.DID_NOT_THROW) };
  const [, errorClass] = /^expected error to be instance of (\S+)/.exec(words) ?? [];
  if (errorClass) return { message: sentence(say.WRONG_ERROR_CLASS), expected: errorClass, received };

  const [, near, target] = /^expected (.+) to be close to (\S+),/s.exec(words) ?? [];
  const values = near ? { expected: target, received: near } : { expected, received };
  const known = SENTENCES.find(([pattern]) => pattern.test(words))?.[1];
  if (known === say.SHOULD_NOT_THROW)
    return {
      message: sentence(known),
      detail: thrown?.name ? `${thrown.name}: ${thrown.message}` : callsIn(words),
    };
  if (known) return { message: sentence(known), ...(/throw/.test(words) && values), detail: callsIn(words) };

  const isEquality = /^expected .* to (be|(deeply |strictly )?equal) /s.test(words);
  if (/^expected undefined to be an instance of /.test(words))
    return { message: sentence(say.GAVE_UNDEFINED) };
  const shown = /^expected (undefined|NaN|Promise\{|\[(?:Async)?Function)/.exec(words)?.[1];
  return {
    message: sentence(aboutValues(values.expected, values.received ?? shown, hasPrinted)),
    ...values,
    ...((values.expected === undefined || !isEquality) && { detail }),
  };
}

/** vitest lists the calls that a spy did get below its first line. */
function callsIn(words: string): string {
  return words.replace(/\n\s*\n/g, "\n").trim();
}

function aboutValues(expected = "", received = "", hasPrinted = false): string {
  if (received === "undefined") return hasPrinted ? say.PRINTED_NOT_RETURNED : say.GAVE_UNDEFINED;
  if (received === "NaN") return say.GAVE_NAN;
  if (/^Promise ?\{/.test(received)) return say.GAVE_PROMISE;
  if (/^\[(Async)?Function/.test(received) && !expected.startsWith("[")) return say.GAVE_FUNCTION;
  if (!expected) return say.WRONG_RESULT;
  if (received === expected) return say.LOOKS_THE_SAME;
  if (received === `"${expected}"`) return say.GAVE_TEXT;
  if (!expected.startsWith('"') || !received.startsWith('"')) return say.WRONG_RESULT;

  const gained = (part: RegExp): boolean => part.test(received) && !part.test(expected);
  if (gained(/\[object Object\]/)) return say.OBJECT_IN_TEXT;
  if (gained(/\w\(.*\) \{|\) => /)) return say.FUNCTION_IN_TEXT;
  if (gained(/\$\{/)) return say.PLAIN_QUOTES;
  if (gained(/undefined|NaN/)) return say.GAP_IN_TEXT;
  const loosely = (text: string): string => text.replace(/\\[nrt]|[\s.,:;!]/g, "").toLowerCase();
  return loosely(received) === loosely(expected) ? say.NEARLY_THE_TEXT : say.WRONG_RESULT;
}
