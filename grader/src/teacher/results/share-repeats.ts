import type { CheckResult } from "../../model/check-result.js";
import type { SubmissionResult } from "../../model/result.js";

/**
 * Most of a class's results are the same few thousand checks, messages and stubs over and over.
 * The function returned gives an equal result, built from the parts that it has met before.
 */
export function repeatSharer(): <Result extends SubmissionResult>(result: Result) => Result {
  const texts = new Map<string, string>();
  const checks = new Map<string, CheckResult>();

  function shareTexts<Value extends object>(value: Value): Value {
    const fields = value as Record<string, unknown>;
    for (const [key, field] of Object.entries(fields)) {
      if (typeof field === "string") fields[key] = once(texts, field, () => field);
      else if (typeof field === "object" && field !== null) shareTexts(field);
    }
    return value;
  }

  // A failure is often one of a kind, and its key would double its size.
  const shareCheck = (check: CheckResult): CheckResult =>
    check.status === "passed" || check.status === "skipped"
      ? once(checks, JSON.stringify(check), () => check)
      : shareTexts(check);

  return (result) => {
    for (const exercise of result.exercises) {
      exercise.checks = exercise.checks.map(shareCheck);
      shareTexts(exercise.sources);
    }
    return result;
  };
}

function once<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}
