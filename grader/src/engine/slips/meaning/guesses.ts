import type { ts } from "ts-morph";
import { isHiddenFile } from "../../../model/course.js";
import type { Notice } from "../../../model/notice.js";
import { descendants, locationAt, placeOf } from "../../compiler/source-files.js";
import type { Marked } from "../../mark-answers.js";
import type { Inspected } from "../inspect.js";
import type { Proposal } from "../proposal.js";
import { POSSIBLE_CALL_AND_TEXT_SLIPS, PRINTING_SLIPS } from "./calls-and-text.js";
import { POSSIBLE_CLASS_SLIPS, SURE_CLASS_SLIPS } from "./classes.js";
import { POSSIBLE_COLLECTION_SLIPS, SURE_COLLECTION_SLIPS } from "./collections.js";
import { proposalsFor, translationsFor } from "./from-errors.js";
import { type Finder, proposalsIn } from "./nodes.js";
import { POSSIBLE_OPERATOR_SLIPS, SURE_OPERATOR_SLIPS } from "./operators.js";
import { remarkOn } from "./remarks.js";
import { POSSIBLE_RESULT_SLIPS, SURE_RESULT_SLIPS } from "./results.js";
import { POSSIBLE_STATEMENT_SLIPS, SURE_STATEMENT_SLIPS } from "./statements.js";

const SURE = [
  ...SURE_RESULT_SLIPS,
  ...SURE_COLLECTION_SLIPS,
  ...SURE_OPERATOR_SLIPS,
  ...SURE_STATEMENT_SLIPS,
  ...SURE_CLASS_SLIPS,
];
const POSSIBLE = [
  ...POSSIBLE_STATEMENT_SLIPS,
  ...POSSIBLE_RESULT_SLIPS,
  ...POSSIBLE_CLASS_SLIPS,
  ...POSSIBLE_OPERATOR_SLIPS,
  ...POSSIBLE_COLLECTION_SLIPS,
  ...POSSIBLE_CALL_AND_TEXT_SLIPS,
];
const ERRORS_LOOKED_AT = 24;
const MOST_REMARKS = 2;

export interface Guess extends Proposal {
  file: string;
  /** A compiler error; a form that is wrong in any program; a form that is only sometimes wrong. */
  ground: "error" | "sure" | "possible";
}

export interface Guesses {
  /** The best grounded first. */
  guesses: Guess[];
  remarks: Notice[];
  typeErrors: number;
}

export function guessesAbout(marked: Marked, code: Inspected): Guesses {
  const { checker } = code;
  const nodes = code.files.flatMap((file) => descendants(file, (_node): _node is ts.Node => true));
  const search = (finders: readonly Finder[], ground: Guess["ground"]): Guess[] =>
    nodes.flatMap((node) =>
      proposalsIn(finders.map((find) => find(node, checker))).map((each) => ({
        ...each,
        ground,
        file: pathOf(node),
      })),
    );
  const failsPublicly = marked.result.checks.some(({ hidden, status }) => !hidden && status !== "passed");
  const possible = failsPublicly ? [...POSSIBLE, ...(listensToConsole(marked) ? PRINTING_SLIPS : [])] : [];
  const fromTree = marked.syntaxError ? [] : [...search(SURE, "sure"), ...search(possible, "possible")];
  const isNearError = (guess: Guess): boolean => code.errors.some((error) => touches(guess, error));
  return {
    guesses: [
      ...fromTree.filter(isNearError),
      ...(failsPublicly ? fromErrors(marked, code) : []),
      ...fromTree.filter((guess) => !isNearError(guess)),
    ],
    remarks: nodes.flatMap((node) => remarkOn(node, checker)).slice(0, MOST_REMARKS),
    typeErrors: code.errors.length,
  };
}

/** Only the guesses that put a name or a call from another language into TypeScript. */
export function translations(errors: Inspected["errors"]): Guess[] {
  return errors
    .slice(0, 1)
    .flatMap((error) =>
      translationsFor(error).map((proposal) => ({ ...proposal, file: pathOf(error.file), ground: "error" })),
    );
}

/** One slip that is made in several places, such as `self` for `this`, gives one guess for them all. */
function fromErrors({ exercise, handedIn, syntaxError }: Marked, { checker, errors }: Inspected): Guess[] {
  const importable = new Map([...(handedIn?.files ?? []), ...exercise.given]);
  const refused = errors.filter(
    ({ file, start }) => locationAt(file, start).line === syntaxError?.location?.line,
  );
  const wanted =
    refused.length > 0 ? errors.filter(({ code }) => refused.some((each) => each.code === code)) : errors;
  const guesses = new Map<string, Guess>();
  for (const error of wanted.slice(0, ERRORS_LOOKED_AT)) {
    const file = pathOf(error.file);
    const proposals = proposalsFor(error, checker, importable);
    for (const [index, { message, edits }] of proposals.entries()) {
      const rivalsBefore = proposals.slice(0, index).filter((each) => each.message === message).length;
      // "Write this.width" and "Write this.height" are one slip.
      const kind = message.replaceAll(error.file.text.slice(error.start, error.start + error.length), "");
      const key = [file, kind, rivalsBefore].join("\n");
      const all = [...(guesses.get(key)?.edits ?? []), ...edits];
      const distinct = new Map(all.map((edit) => [JSON.stringify(edit), edit]));
      guesses.set(key, {
        message: guesses.get(key)?.message ?? message,
        edits: [...distinct.values()],
        file,
        ground: "error",
      });
    }
  }
  return [...guesses.values()];
}

/** True if the guess edits the error's line, or the line before or after it. */
function touches({ file, edits }: Guess, error: ts.DiagnosticWithLocation): boolean {
  const lineAt = (position: number): number => locationAt(error.file, position).line;
  return (
    file === pathOf(error.file) &&
    edits.some(({ start }) => Math.abs(lineAt(start) - lineAt(error.start)) <= 1)
  );
}

function listensToConsole({ exercise }: Marked): boolean {
  return [...exercise.testFiles].some(([path, text]) => !isHiddenFile(path) && /\bconsole\b/.test(text));
}

function pathOf(node: ts.Node): string {
  return placeOf(node.getSourceFile())?.path ?? "";
}
