import { ts } from "ts-morph";
import type { Location } from "../../../model/location.js";
import { descendants, locationAt, locationOf } from "../../compiler/source-files.js";
import type { Draft } from "../draft.js";
import { type Inspected, inspect, type Scope } from "../inspect.js";
import type { Candidate, Trial } from "../trial.js";
import { COST } from "./syntax-edit.js";

// Some edit makes almost any line parse. These tell such an edit from the one that the student meant.

/** "Identifier expected", "Expression expected" and "Type expected". */
const GAP_ERRORS = [1003, 1109, 1110];

/** A mere guess is believed only if its line then compiles, and one that throws a word away only if all the code does. */
export function isFarFetched({ draft, work, typeErrors }: Candidate, cost: number, scope: Scope): boolean {
  if (typeErrors > 0 && cost >= COST.unlikely * draft.slips.length) return true;
  const leavesErrors = ({ errors }: Inspected): boolean =>
    isAGuess(draft, cost) && onMendedLines(errors, draft).length > 0;
  return inspect(work, scope, (code) => leavesErrors(code) || makesALabel(code, draft)) ?? false;
}

/** `this.size = ;` parses without its `=`. But it is unfinished, and only the student can fill the gap. */
export function hidesAGap(
  { draft, marked, passes }: Trial,
  cost: number,
  error: ts.Diagnostic | undefined,
): boolean {
  const passesAll = marked.result.checks.every(({ id, hidden }) => hidden || passes.has(id));
  return GAP_ERRORS.includes(error?.code ?? 0) && isAGuess(draft, cost) && !passesAll;
}

function isAGuess({ slips }: Draft, cost: number): boolean {
  return cost >= COST.possible * slips.length;
}

/** `size: 1` parses as a statement, with a label that no beginner means. */
function makesALabel({ files }: Inspected, draft: Draft): boolean {
  return files
    .flatMap((file) => descendants(file, ts.isLabeledStatement))
    .some(
      (node) => !ts.isIterationStatement(node.statement, true) && isOnMendedLine(locationOf(node), draft),
    );
}

/** TypeScript's parser lets much through. An edit that leaves its own line unfit to run has mended nothing. */
export function isStillRefused({ draft, marked }: Trial): boolean {
  const place = marked.syntaxError?.location;
  return place !== undefined && isOnMendedLine(place, draft);
}

export function onMendedLines(errors: Inspected["errors"], draft: Draft): ts.DiagnosticWithLocation[] {
  return errors.filter(({ file, start }) => isOnMendedLine(locationAt(file, start), draft));
}

function isOnMendedLine(inDraft: Location, draft: Draft): boolean {
  const { file, line } = draft.traceBack(inDraft);
  return draft.slips.some(({ location }) => location.file === file && location.line === line);
}
