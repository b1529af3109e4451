import type { ts } from "ts-morph";

import { groupedBy } from "../../../model/grouped.js";
import { parse } from "../../compiler/source-files.js";
import { syntaxErrorsOf, textOf } from "../../diagnostics/explain-diagnostic.js";
import type { Draft } from "../draft.js";
import { habitProposals } from "../habit.js";
import { applyEdits, shifted } from "../proposal.js";
import { linesNear, masked } from "../tokens.js";
import { blockBeforeElse, braceEdits, colonBlock } from "./brace-edits.js";
import { CSHARP_AND_JAVA_HABITS } from "./csharp-java-habits.js";
import { NEAR_MISSES } from "./near-misses.js";
import { PYTHON_HABITS } from "./python-habits.js";
import { quoteEdits } from "./quote-edits.js";
import { COST, costing, type SyntaxEdit } from "./syntax-edit.js";
import { tokenEdits } from "./token-edits.js";

const STARTS_DECLARATION = /^(export|import|class|abstract|interface|function|async|type|enum)\b/gm;

// The search is limited by counts and never by the clock, so it finds the same on every machine.
const MOST_STEPS = 16;
const MOST_DRAFTS = 6;
const MOST_HALF_MENDS = 2;
const MOST_PARTS_JOINED = 4;
const MOST_CHARACTERS_PARSED = 500_000;

export interface Repair {
  draft: Draft;
  cost: number;
}

export interface Repairs {
  /** Drafts in which the file parses, the likeliest first. */
  whole: Repair[];
  /** With the first slip mended, if that one is sure. It names the slip where the rest is beyond repair. */
  firstStep: Draft | undefined;
}

/** A top-level declaration or a few. Parsing that alone is quick, and confines a lost brace to it. */
interface Part {
  text: string;
  start: number;
}

interface Tried extends SyntaxEdit {
  /** How much of the part lies beyond its first error. Nothing, if it has none. */
  unread: number | undefined;
  errors: number;
  /** It starts no later than the error that it is meant for. */
  reachesError: boolean;
}

/** Mends a file's syntax one edit at a time, and keeps the few likeliest drafts at each step. */
export class SyntaxRepairer {
  #charactersLeft = MOST_CHARACTERS_PARSED;
  readonly #errors = new Map<string, readonly ts.DiagnosticWithLocation[]>();
  readonly #edits = new Map<string, Tried[]>();

  constructor(private readonly path: string) {}

  repair(start: Repair): Repairs {
    const { path } = this;
    let repairs = [start];
    let firstStep: Draft | undefined;
    for (let step = 0; step < MOST_STEPS && repairs.length > 0; step++) {
      const next = repairs.flatMap(({ draft, cost }) =>
        this.#editsOf(draft.textOf(path)).map((edit) => ({
          draft: draft.with(path, edit),
          cost: cost + edit.cost,
          edit,
        })),
      );
      const [first] = next;
      if (step === 0 && first && isSure(first.edit)) firstStep = first.draft;
      // Where two edits give the same text, the likelier stands for both.
      const byText = groupedBy(
        next.toSorted((a, b) => a.cost - b.cost),
        ({ draft }) => draft.textOf(path),
      );
      repairs = [...byText.values()].flatMap((same) => same.slice(0, 1)).slice(0, MOST_DRAFTS);
      const whole = repairs.filter(({ draft }) => this.#errorsIn(draft.textOf(path)).length === 0);
      if (whole.length > 0) return { whole, firstStep };
    }
    return { whole: [], firstStep };
  }

  #editsOf(text: string): Tried[] {
    const part = this.#firstBrokenPart(text);
    const found = part ? this.#editsOfPart(part.text).map((edit) => shifted(edit, part.start)) : [];
    // Code that is not indented, or a code fence round it all, makes the parts misleading.
    return found.length > 0 && !text.includes("```") ? found : this.#editsOfPart(text);
  }

  #firstBrokenPart(text: string): Part | undefined {
    const starts = [...masked(text).matchAll(STARTS_DECLARATION)].map(({ index }) => index);
    const bounds = [...new Set([0, ...starts, text.length])];
    for (let index = 0; index < bounds.length - 1; ) {
      const start = bounds[index] as number;
      const ends = bounds.slice(index + 1, index + 1 + MOST_PARTS_JOINED);
      const joined = ends.findIndex((end) => this.#errorsIn(text.slice(start, end)).length === 0);
      if (joined === -1) return { start, text: text.slice(start, ends[0]) };
      index += joined + 1;
    }
    return undefined;
  }

  /** Those that leave no error in the part. If there are none, those that get the parser furthest. */
  #editsOfPart(text: string): Tried[] {
    const known = this.#edits.get(text);
    if (known) return known;
    const errors = this.#errorsIn(text);
    const [error] = errors;
    if (!error) return [];
    const unread = text.length - error.start;

    const habits = this.#tried(text, habitEdits(this.path, text, error.start));
    const others = this.#tried(text, [...quoteEdits(text, error.start), ...braceEdits(text)]);
    const isExplained = habits.some((each) => isPastLine(each, text, error.start));
    const expected = /^'(.+)' expected/.exec(textOf(error))?.[1];
    const tokens = isExplained ? [] : this.#tried(text, tokenEdits(text, error.start, expected));

    const whole = [...habits, ...others, ...tokens].filter((each) => each.unread === undefined);
    // A habit may need a second one on its line before the parser gets any further.
    const lineStart = linesNear(text, error.start)[0]?.start ?? 0;
    const helps = (each: Tried): boolean =>
      each.unread !== unread || each.edits.some(({ start }) => start >= lineStart);
    const halves = [
      ...habits.filter((each) => (each.unread ?? 0) <= unread && helps(each)),
      ...others.filter((each) => (each.unread ?? 0) <= unread && each.cost <= COST.likely),
      ...tokens.filter((each) => isPastLine(each, text, error.start) && each.errors <= errors.length),
    ];
    const edits =
      whole.length > 0
        ? whole.sort((a, b) => a.cost - b.cost).slice(0, MOST_DRAFTS)
        : halves
            .sort((a, b) => (a.unread ?? 0) - (b.unread ?? 0) || a.cost - b.cost)
            .slice(0, MOST_HALF_MENDS);
    this.#edits.set(text, edits);
    return edits;
  }

  #tried(text: string, edits: readonly SyntaxEdit[]): Tried[] {
    const position = this.#errorsIn(text)[0]?.start ?? 0;
    return edits
      .toSorted((a, b) => a.cost - b.cost)
      .flatMap((edit) => {
        if (this.#charactersLeft < text.length) return [];
        const edited = applyEdits(text, edit.edits);
        const errors = this.#errorsIn(edited);
        const unread = errors[0] && edited.length - errors[0].start;
        const reachesError = edit.edits.some(({ start }) => start <= position);
        return [{ ...edit, errors: errors.length, unread, reachesError }];
      });
  }

  #errorsIn(text: string): readonly ts.DiagnosticWithLocation[] {
    const known = this.#errors.get(text);
    if (known) return known;
    this.#charactersLeft -= text.length;
    const errors = parseErrorsIn(this.path, text);
    this.#errors.set(text, errors);
    return errors;
  }
}

export function parseErrorsIn(path: string, text: string): readonly ts.DiagnosticWithLocation[] {
  return syntaxErrorsOf(parse("draft", path, text));
}

function habitEdits(path: string, text: string, position: number): SyntaxEdit[] {
  // The mends for C# and Java mostly write types, which a JavaScript file cannot hold.
  const habits = [
    ...NEAR_MISSES,
    ...PYTHON_HABITS,
    ...(/\.[cm]?tsx?$/i.test(path) ? CSHARP_AND_JAVA_HABITS : []),
  ];
  return linesNear(text, position)
    .flatMap((line) => [
      ...habitProposals(habits, line),
      ...colonBlock(text, line),
      ...blockBeforeElse(text, line),
    ])
    .map((proposal) => costing(COST.habit, proposal));
}

/** Several guesses on one line could make anything parse, so a guess must see the parser through its line. */
function isPastLine({ unread = 0, cost }: Tried, text: string, position: number): boolean {
  const lineEnd = linesNear(text, position)[0]?.end ?? text.length;
  return cost < COST.rare && unread < text.length - lineEnd;
}

/** A word such as "not" shows in plain English too, so a habit further on than the error explains nothing. */
function isSure({ cost, unread, reachesError }: Tried): boolean {
  return unread === undefined ? cost < COST.possible : cost === COST.habit && reachesError;
}
